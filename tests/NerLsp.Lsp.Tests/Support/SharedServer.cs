namespace NerLsp.Lsp.Tests.Support;

/// <summary>One server for the tests of a class, since starting it is the slow part.</summary>
public sealed class SharedServer : IAsyncLifetime
{
    private readonly string _eagerCorpus = Directory.CreateTempSubdirectory("nerlsp-").FullName;

    internal TestClient Client { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        File.WriteAllText(Path.Join(_eagerCorpus, "nerlsp.json"), """{ "fixThreshold": 0.5 }""");
        Client = await TestClient.StartAsync();
    }

    public async Task DisposeAsync()
    {
        await Client.DisposeAsync();
        Directory.Delete(_eagerCorpus, recursive: true);
    }

    /// <summary>In a corpus with a low threshold for Fix All, so that no test depends on the model's exact confidence.</summary>
    internal TestDocument OpenInEagerCorpus(string markedText) =>
        Open(markedText, new Uri(Path.Join(_eagerCorpus, $"{Guid.NewGuid():N}.muc")).AbsoluteUri);

    internal TestDocument Open(string markedText, string? uri = null) => new(Client, markedText, uri);
}

using System.Text;
using System.Text.Json;
using NerLsp.Cli;
using NerLsp.Cli.Output;

namespace NerLsp.Tests.Support;

internal sealed record CommandResult(int Status, byte[] Bytes, string Errors)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public JsonElement Json => JsonElement.Parse(Output);

    public JsonElement[] Findings => [.. Json.GetProperty("findings").EnumerateArray()];

    public string[] Codes => [.. Findings.Select(finding => finding.GetProperty("code").GetString()!)];

    /// <summary>Status 2, and one line that has each of the phrases.</summary>
    public void AssertFails(params string[] phrases)
    {
        Assert.Equal(2, Status);
        var line = Assert.Single(Errors.TrimEnd().Split('\n'));
        Assert.All(phrases, phrase => Assert.Contains(phrase, line, StringComparison.Ordinal));
    }
}

/// <summary>A temporary folder to run the command in. In arguments, <c>~</c> stands for it.</summary>
internal sealed class TestFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("nerlsp-").FullName;

    /// <summary>The user's cache, which lies outside the folder.</summary>
    public string Cache => field ??= Directory.CreateDirectory(Path.Join($"{Root}-cache", "nerlsp")).FullName;

    public string this[string name] => Path.Join(Root, WithOwnSeparators(name));

    /// <summary>A copy of a folder of fixtures.</summary>
    public static TestFolder CopyOf(string fixtures)
    {
        var source = Path.Join(AppContext.BaseDirectory, fixtures);
        var copy = new TestFolder();
        foreach (var file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
            copy.Write(Path.GetRelativePath(source, file), File.ReadAllBytes(file));
        return copy;
    }

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public string Read(string name) => File.ReadAllText(this[name]);

    public CommandResult Run(string arguments, string input = "", bool color = false)
    {
        var (output, errors) = (new MemoryStream(), new MemoryStream());
        var terminal = new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, errors)
        {
            UsesColor = color,
            Cache = new(Cache),
            RepositoryRoot = Root,
        };
        var words = arguments.Split(' ').Select(word => word.StartsWith('~') ? Root + WithOwnSeparators(word[1..]) : word);
        var status = NerLspCommand.Run([.. words], terminal);
        return new(status, output.ToArray(), Encoding.UTF8.GetString(errors.ToArray()));
    }

    /// <summary>The type and the words of each span in a file that <c>--to jsonl</c> wrote.</summary>
    public string[] EntitiesIn(string name, Func<string, string>? spell = null) =>
    [
        .. from record in File.ReadLines(this[name]).Select(line => JsonElement.Parse(line))
           let points = record.GetProperty("text").GetString()!.EnumerateRunes().ToArray()
           from span in record.GetProperty("spans").EnumerateArray()
           let type = span.GetProperty("label").GetString()!
           select $"{spell?.Invoke(type) ?? type} {string.Concat(points[span.GetProperty("start").GetInt32()..span.GetProperty("end").GetInt32()])}",
    ];

    public void Dispose()
    {
        Directory.Delete(Root, recursive: true);
        Directory.Delete(Path.GetDirectoryName(Cache)!, recursive: true);
    }

    private static string WithOwnSeparators(string path) => path.Replace('/', Path.DirectorySeparatorChar);
}

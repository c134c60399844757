using System.Text;
using NerLsp.Lsp.Tests.Support;
using NerLsp.Lsp.Transport;
using NerLsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class FuzzTests
{
    private const string Document = """{"uri":"file:///fuzz/a.muc","version":1""";
    private const string Range = """{"start":{"line":0,"character":2},"end":{"line":1,"character":3}}""";

    private static readonly string[] Messages =
    [
        Message("didOpen", """, "languageId":"enamex","text":"ở <ENAMEX TYPE=\"PER\">Huế\n\ud83d\ude00"}"""),
        Message("didChange", $$"""}, "contentChanges":[{"range":{{Range}},"text":"</ENAMEX>"}]"""),
        Message("codeAction", $$"""}, "range":{{Range}},"context":{"diagnostics":[],"only":["quickfix"]}""", "\"id\":\"a\","),
        Message("hover", """}, "position":{"line":0,"character":22}""", "\"id\":\"b\","),
    ];

    private static readonly byte[] Frames = Encoding.UTF8.GetBytes(string.Concat(Messages.Select(TestClient.Frame)));

    [Fact]
    public void Damaged_frames_are_read_to_the_end_in_little_memory() => Seeded.ForAll(Mutations.Of(Frames), 2000, bytes =>
    {
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        var (frames, total) = (new FrameReader(new MemoryStream(bytes)), 0L);
        while (frames.Read() is { } body) total += body.Length;
        Assert.InRange(total, 0, bytes.Length);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocated, 0, 1 << 20);
    });

    [Fact]
    public async Task The_server_ends_with_its_input_however_that_is_damaged()
    {
        foreach (var bytes in Seeded.Cases(Mutations.Of(Frames), 10))
        {
            await using var client = await TestClient.StartAsync();
            client.SendRaw(bytes);
            client.CloseInput();
            Assert.Equal(1, await client.ExitStatus);
        }
    }

    [Fact]
    public async Task The_server_serves_on_after_damaged_messages()
    {
        await using var client = await TestClient.StartAsync();
        var damaged = Messages.Select(message => Seeded.Cases(Mutations.Of(Encoding.UTF8.GetBytes(message)), 250));
        foreach (var body in damaged.SelectMany(bodies => bodies))
        {
            client.SendRaw(TestClient.Frame(Messages[0]));
            client.SendRaw([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
        }

        var document = new TestDocument(client, Texts.StrayTag);
        Assert.NotEmpty(await document.ActionsAsync());
        Assert.Empty(client.ShownMessages);
        Assert.DoesNotContain(client.History, message => message.ToJsonString().Contains("   at "));
    }

    private static string Message(string method, string rest, string id = "") =>
        $$$"""{"jsonrpc":"2.0",{{{id}}}"method":"textDocument/{{{method}}}","params":{"textDocument":{{{Document}}}{{{rest}}}}}""";
}

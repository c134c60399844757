using System.Text;
using NerLsp.Lsp.Tests.Support;
using NerLsp.Lsp.Transport;

namespace NerLsp.Lsp.Tests;

public sealed class BadInputTests(SharedServer server) : IClassFixture<SharedServer>
{
    private const string Request = """{"jsonrpc":"2.0","id":-1,"method":"no/suchMethod"}""";

    [Theory]
    [InlineData("content-length: {0}\r\n\r\n")]
    [InlineData("Content-Length:{0}\n\n")]
    [InlineData("A-Header-With-A-Long-Name: x\r\nContent-Length: {0}\r\nContent-Type: application/vscode-jsonrpc\r\n\r\n")]
    public async Task Unusual_headers_are_read(string header)
    {
        server.Client.SendRaw(header.Replace("{0}", $"{Request.Length}") + Request);
        Assert.Equal(-32601, (int?)(await server.Client.ResponseAsync(-1))["error"]?["code"]);
    }

    [Theory]
    [InlineData("Content-Length: many\r\n\r\n{}", -32700)]
    [InlineData("Content-Length: -2\r\n\r\n{}", -32700)]
    [InlineData("Content-Length: 2000000000\r\n\r\n{}", -32700)]
    [InlineData("Content-Length: 99999999999999999999999\r\n\r\n{}", -32700)]
    [InlineData("Content-Length: 0\r\n\r\n", -32700)]
    [InlineData("Content-Type: text\r\n\r\n{}", -32700)]
    [InlineData("Content-Length: 5\r\n\r\n{\"a\":", -32700)]
    [InlineData("Content-Length: 2\r\n\r\n[]", -32600)]
    [InlineData("Content-Length: 13\r\n\r\n{\"method\":{}}", -32600)]
    public async Task A_bad_frame_gets_an_error_and_the_next_one_is_served(string frame, int code)
    {
        server.Client.SendRaw(frame);
        Assert.Equal(code, (int?)(await server.Client.ResponseAsync(null))["error"]?["code"]);
        await AssertStillServing();
    }

    [Theory]
    [InlineData("""{"jsonrpc":"2.0","id":"unasked","result":1}""")]
    [InlineData("""{"jsonrpc":"2.0","id":77,"error":"unasked"}""")]
    [InlineData("""{"jsonrpc":"2.0","method":"$/cancelRequest","params":[]}""")]
    [InlineData("""{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"a b:c"}}}""")]
    [InlineData("""{"jsonrpc":"2.0","method":"textDocument/didChange","params":{"textDocument":{"uri":"file:///closed"}}}""")]
    public async Task A_senseless_message_is_ignored(string message)
    {
        server.Client.SendRaw(TestClient.Frame(message));
        await AssertStillServing();
    }

    [Fact]
    public async Task A_failing_handler_sends_no_stack_trace()
    {
        var document = server.Open(Texts.Right);
        var response = await server.Client.RequestAsync("textDocument/hover", new { textDocument = new { uri = document.Uri } });

        Assert.StartsWith("Could not handle HoverParams", (string?)response["error"]?["message"]);
        Assert.DoesNotContain(server.Client.History, message => message.ToJsonString().Contains("   at "));
        await AssertStillServing();
    }

    [Fact]
    public async Task A_pull_from_a_client_that_gets_pushes_is_answered_and_the_pushes_go_on()
    {
        var report = await server.Open("").AskAsync("textDocument/diagnostic");
        Assert.Empty(report!["items"]!.AsArray());
        await AssertStillServing();
    }

    [Theory]
    [InlineData("Content-Length: 268435456\r\n\r\n", 1000)]
    [InlineData("An-Endless-Header: ", 4_000_000)]
    public void Memory_does_not_follow_what_a_header_claims(string header, int padding)
    {
        var frames = new FrameReader(new MemoryStream(Encoding.ASCII.GetBytes(header + new string('x', padding))));
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Null(frames.Read());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    private async Task AssertStillServing() => Assert.Equal(["stray-close-tag"], await server.Open(Texts.StrayTag).CodesAsync());
}

using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Nerdbank.Streams;
using NerLsp.Lsp.Transport;

namespace NerLsp.Lsp.Tests.Support;

/// <summary>Talks to the real server over pipes, in raw JSON, so that tests see what an editor sees.</summary>
internal sealed class TestClient : IAsyncDisposable
{
    public const string RichCapabilities = """
        {"workspace": {"workspaceEdit": {"documentChanges": true}},
         "textDocument": {"hover": {"contentFormat": ["markdown", "plaintext"]}, "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}}
        """;

    // Only turns a hang into a failure.
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Stream _toServer;
    private readonly Stream _serverOutput;
    private readonly Channel<JsonNode> _incoming = Channel.CreateUnbounded<JsonNode>();
    private readonly List<JsonNode> _unclaimed = [];
    private int _lastId;

    public TestClient(string? userFolder = null)
    {
        (_toServer, var serverInput) = FullDuplexStream.CreatePair();
        (var fromServer, _serverOutput) = FullDuplexStream.CreatePair();
        ExitStatus = Task.Run(() => NerLspServer.RunAsync(serverInput, _serverOutput, userFolder)).WaitAsync(Patience * 5);
        new Thread(() => Listen(fromServer)) { IsBackground = true }.Start();
    }

    public Task<int> ExitStatus { get; }

    /// <summary>Every message that has been read so far, in order.</summary>
    public List<JsonNode> History { get; } = [];

    public IEnumerable<string> ShownMessages => Notifications("window/showMessage").Select(shown => (string)shown["message"]!);

    public static async Task<TestClient> StartAsync(
        string capabilities = RichCapabilities, object? settings = null, string? root = null, string? userFolder = null)
    {
        var client = new TestClient(userFolder);
        var rootUri = root is null ? null : new Uri(root).AbsoluteUri;
        await client.InitializeAsync(
            new { capabilities = JsonNode.Parse(capabilities), initializationOptions = settings, rootUri });
        return client;
    }

    public static string Frame(string body) => $"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}";

    public IEnumerable<JsonNode> Notifications(string method) =>
        History.Where(message => (string?)message["method"] == method).Select(message => message["params"]!);

    public async Task<JsonNode> InitializeAsync(object parameters)
    {
        var result = await ResultAsync("initialize", parameters);
        Notify("initialized", new { });
        return result!;
    }

    public void SendRaw(string text) => SendRaw(Encoding.UTF8.GetBytes(text));

    public void SendRaw(byte[] bytes)
    {
        _toServer.Write(bytes);
        _toServer.Flush();
    }

    public void Notify(string method, object? parameters = null) =>
        SendRaw(Frame(JsonSerializer.Serialize(new { jsonrpc = "2.0", method, @params = parameters })));

    /// <summary>Sends at once, and completes with the whole response.</summary>
    public Task<JsonNode> RequestAsync(string method, object? parameters = null)
    {
        var id = ++_lastId;
        SendRaw(Frame(JsonSerializer.Serialize(new { jsonrpc = "2.0", id, method, @params = parameters })));
        return ResponseAsync(id);
    }

    public async Task<JsonNode?> ResultAsync(string method, object? parameters = null)
    {
        var response = await RequestAsync(method, parameters);
        Assert.True(response["error"] is null, response.ToJsonString());
        return response["result"];
    }

    public Task<JsonNode?> CommandAsync(string command, object? argument = null) =>
        ResultAsync("workspace/executeCommand", new { command, arguments = argument is null ? [] : new[] { argument } });

    /// <summary>Answers the server's next request of a kind, and gives its parameters.</summary>
    public async Task<JsonNode> AnswerAsync(string method, object? result)
    {
        var request = await NextAsync(method);
        SendRaw(Frame(JsonSerializer.Serialize(new { jsonrpc = "2.0", id = request["id"], result })));
        return request["params"]!;
    }

    /// <summary>Answers the server's next request of a kind as a client that does not know it.</summary>
    public async Task RefuseAsync(string method)
    {
        var error = new { code = -32601, message = "Method not found" };
        SendRaw(Frame(JsonSerializer.Serialize(new { jsonrpc = "2.0", id = (await NextAsync(method))["id"], error })));
    }

    public Task<JsonNode> NextAsync(string method) => NextAsync(message => (string?)message["method"] == method);

    public Task<JsonNode> ResponseAsync(int? id) =>
        NextAsync(message => message["method"] is null && $"{message["id"]}" == $"{id}");

    /// <summary>The oldest matching message that no earlier call has taken.</summary>
    public async Task<JsonNode> NextAsync(Predicate<JsonNode> matches)
    {
        while (!_unclaimed.Exists(matches))
        {
            var message = await _incoming.Reader.ReadAsync().AsTask().WaitAsync(Patience);
            History.Add(message);
            _unclaimed.Add(message);
        }

        var found = _unclaimed.Find(matches)!;
        _unclaimed.Remove(found);
        return found;
    }

    public void CloseInput() => _toServer.Dispose();

    public async ValueTask DisposeAsync()
    {
        CloseInput();
        await ExitStatus;
        await _serverOutput.DisposeAsync();
    }

    private void Listen(Stream fromServer)
    {
        var frames = new FrameReader(fromServer);
        while (frames.Read() is { } body) _incoming.Writer.TryWrite(JsonNode.Parse(body)!);
        _incoming.Writer.Complete();
    }
}

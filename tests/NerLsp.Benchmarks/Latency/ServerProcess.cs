using System.Diagnostics;
using System.Text;
using System.Text.Json;
using NerLsp.Lsp.Transport;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Benchmarks.Latency;

/// <summary>A published server on real standard streams, with one document to type in.</summary>
internal sealed class ServerProcess : IDisposable
{
    private static readonly JsonElement Capabilities = JsonElement.Parse("""
        { "workspace": { "applyEdit": true },
          "textDocument": { "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": ["quickfix"] } } } } }
        """);

    private readonly Process _process;
    private readonly FrameReader _frames;
    private string _uri = "";
    private int _version;
    private int _requests;

    /// <param name="root">The workspace folder, if there is one.</param>
    public ServerProcess(string serverPath, string? root = null)
    {
        _process = Process.Start(new ProcessStartInfo(serverPath, ["serve", "--stdio"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        _frames = new FrameReader(_process.StandardOutput.BaseStream);
        Request("initialize", new { capabilities = Capabilities, rootUri = root is null ? null : new Uri(root).AbsoluteUri });
        Notify("initialized", new { });
    }

    /// <summary>The last diagnostics were those of a large file's first lines.</summary>
    public bool ShowsStartOnly { get; private set; }

    public (double Now, double Peak) Megabytes
    {
        get
        {
            _process.Refresh();
            return (_process.WorkingSet64 / 1e6, _process.PeakWorkingSet64 / 1e6);
        }
    }

    /// <summary>Returns with the number of diagnostics once they have arrived.</summary>
    public int Open(string text, string uri = "file:///benchmark.muc")
    {
        _uri = uri;
        Notify(
            "textDocument/didOpen", new { textDocument = new { uri, languageId = "enamex", version = ++_version, text } });
        return AwaitDiagnostics();
    }

    /// <summary>Returns once the diagnostics for this keystroke have arrived.</summary>
    public void Type(int line, int character, char typed)
    {
        var position = new { line, character };
        Notify("textDocument/didChange", new
        {
            textDocument = new { uri = _uri, version = ++_version },
            contentChanges = new[] { new { range = new { start = position, end = position }, text = typed.ToString() } },
        });
        AwaitDiagnostics();
    }

    /// <summary>As an editor does when the cursor moves.</summary>
    public void AskForActions(int line)
    {
        var position = new { line, character = 1 };
        Request("textDocument/codeAction", new
        {
            textDocument = new { uri = _uri },
            range = new { start = position, end = position },
            context = new { diagnostics = Array.Empty<int>(), triggerKind = 2 },
        });
    }

    /// <returns>How many there are.</returns>
    public int AwaitDiagnostics()
    {
        var diagnostics = Receive(IsOfThisVersion).GetProperty("params").GetProperty("diagnostics");
        var count = diagnostics.GetArrayLength();
        ShowsStartOnly = count > 0
            && diagnostics[count - 1].GetProperty("message").GetString()!.EndsWith("being checked.", StringComparison.Ordinal);
        return count;

        bool IsOfThisVersion(JsonElement message) =>
            message.TryGetProperty("params", out var published)
            && published.TryGetProperty("version", out var version) && version.GetInt32() == _version;
    }

    public JsonElement Request(string method, object parameters)
    {
        Send(new { jsonrpc = "2.0", id = ++_requests, method, @params = parameters });
        return Receive(message => !message.TryGetProperty("method", out _)).GetProperty("result");
    }

    public JsonElement Command(string command) => Request("workspace/executeCommand", new { command });

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }

    private JsonElement Receive(Predicate<JsonElement> matches)
    {
        while (_frames.Read() is { } body)
        {
            var message = JsonSerializer.Deserialize<JsonElement>(body);
            if (matches(message)) return message;
            // Figures taken without the model would mean nothing.
            if (message.TryGetProperty("method", out var method) && method.ValueEquals("window/showMessage")
                && message.GetProperty("params").GetProperty("type").GetInt32() != (int)MessageType.Info)
                throw new InvalidOperationException(message.GetProperty("params").GetProperty("message").GetString());
        }

        throw new EndOfStreamException("The server ended.");
    }

    private void Notify(string method, object parameters) => Send(new { jsonrpc = "2.0", method, @params = parameters });

    private void Send(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message);
        _process.StandardInput.BaseStream.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
        _process.StandardInput.BaseStream.Flush();
    }
}

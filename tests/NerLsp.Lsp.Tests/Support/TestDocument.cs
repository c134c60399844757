using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NerLsp.Lsp.Tests.Support;

/// <summary>
/// The editor's copy of a document. <c>$0</c> marks the cursor and <c>$1</c> the end of a selection.
/// It works out positions by itself, so that a fault in the server's arithmetic cannot cancel out.
/// </summary>
internal sealed partial class TestDocument
{
    private static int _opened;
    private readonly TestClient _client;
    private readonly (int Start, int End) _selection;

    public TestDocument(TestClient client, string markedText, string? uri = null)
    {
        _client = client;
        Uri = uri ?? $"file:///corpus/{Interlocked.Increment(ref _opened)}.muc";
        Text = markedText.Replace("$0", "").Replace("$1", "");
        var start = Math.Max(0, markedText.IndexOf("$0", StringComparison.Ordinal));
        _selection = (start, Math.Max(start, markedText.IndexOf("$1", StringComparison.Ordinal) - 2));
        client.Notify(
            "textDocument/didOpen",
            new { textDocument = new { uri = Uri, languageId = "enamex", version = Version, text = Text } });
    }

    public string Uri { get; }

    public string Text { get; private set; }

    public int Version { get; private set; }

    public void Edit(int start, int end, string text) => Edit([_ => (start, end, text)]);

    /// <summary>One notification with several changes, each made from the text that the one before it left.</summary>
    public void Edit(IEnumerable<Func<string, (int Start, int End, string Text)>> changes)
    {
        var contentChanges = new List<object>();
        foreach (var change in changes)
        {
            var (start, end, text) = change(Text);
            contentChanges.Add(new { range = RangeOf(start, end), text });
            Text = Text[..start] + text + Text[end..];
        }

        _client.Notify("textDocument/didChange", new { textDocument = new { uri = Uri, version = ++Version }, contentChanges });
    }

    public void ReplaceAll(string text)
    {
        Text = text;
        _client.Notify(
            "textDocument/didChange",
            new { textDocument = new { uri = Uri, version = ++Version }, contentChanges = new[] { new { text } } });
    }

    public void Close() => _client.Notify("textDocument/didClose", new { textDocument = new { uri = Uri } });

    /// <summary>The next diagnostics for the current version.</summary>
    public async Task<List<JsonNode>> DiagnosticsAsync()
    {
        var published = await _client.NextAsync(message =>
            (string?)message["params"]?["uri"] == Uri && (int?)message["params"]!["version"] == Version);
        return Items(published["params"]!["diagnostics"]);
    }

    public async Task<List<JsonNode>> UntilAsync(Predicate<List<JsonNode>> holds)
    {
        while (true)
            if (await DiagnosticsAsync() is var diagnostics && holds(diagnostics)) return diagnostics;
    }

    /// <summary>Runs the command of the one quick fix whose title has some words.</summary>
    public async Task RunAsync(string words)
    {
        var action = Assert.Single(await ActionsAsync(["quickfix"]), action =>
            ((string)action["title"]!).Contains(words, StringComparison.Ordinal));
        await _client.ResultAsync("workspace/executeCommand", action["command"]);
    }

    public async Task<List<string>> CodesAsync() =>
        [.. (await DiagnosticsAsync()).Select(diagnostic => (string)diagnostic["code"]!)];

    public Task<JsonNode?> HoverAsync() =>
        _client.ResultAsync(
            "textDocument/hover", new { textDocument = new { uri = Uri }, position = PositionOf(_selection.Start) });

    public async Task<List<JsonNode>> ActionsAsync(string[]? only = null, int triggerKind = 1) =>
        Items(await _client.ResultAsync("textDocument/codeAction", new
        {
            textDocument = new { uri = Uri },
            range = RangeOf(_selection.Start, _selection.End),
            context = new { diagnostics = Array.Empty<object>(), only, triggerKind },
        }));

    /// <summary>A request with the marked place in each form that a request can take it, and any further parameters.</summary>
    public Task<JsonNode?> AskAsync(string method, object? further = null) =>
        _client.ResultAsync(method, ParametersWith(further));

    /// <summary>The reason that the server gives for refusing such a request.</summary>
    public async Task<string> RefusalAsync(string method, object? further = null)
    {
        var error = (await _client.RequestAsync(method, ParametersWith(further)))["error"];
        Assert.Equal(-32803, (int?)error?["code"]);
        return (string)error!["message"]!;
    }

    public void Apply(JsonNode action) =>
        ApplyEdits(action["edit"]!["documentChanges"]?[0]!["edits"] ?? action["edit"]!["changes"]![Uri]);

    public void ApplyEdits(JsonNode? edits)
    {
        Edit(Enumerable.Reverse(Items(edits)).Select<JsonNode, Func<string, (int, int, string)>>(edit =>
            _ => (OffsetOf(edit["range"]!["start"]!), OffsetOf(edit["range"]!["end"]!), (string)edit["newText"]!)));
    }

    public object RangeOf(int start, int end) => new { start = PositionOf(start), end = PositionOf(end) };

    public string TextAt(JsonNode range) => Text[OffsetOf(range["start"]!)..OffsetOf(range["end"]!)];

    private static List<JsonNode> Items(JsonNode? array) => [.. array!.AsArray().Select(item => item!)];

    [GeneratedRegex("\r\n|\r|\n")]
    private static partial Regex LineEnd();

    private JsonNode ParametersWith(object? further)
    {
        var (position, range) = (PositionOf(_selection.Start), RangeOf(_selection.Start, _selection.End));
        var parameters = JsonSerializer.SerializeToNode(
            new
            {
                textDocument = new { uri = Uri },
                position,
                positions = new[] { position },
                range,
                selections = new[] { range },
            })!;
        foreach (var (name, value) in JsonSerializer.SerializeToNode(further ?? new { })!.AsObject())
            parameters[name] = value?.DeepClone();
        return parameters;
    }

    private List<int> LineStarts() => [0, .. LineEnd().Matches(Text).Select(end => end.Index + end.Length)];

    private int OffsetOf(JsonNode position) => LineStarts()[(int)position["line"]!] + (int)position["character"]!;

    private object PositionOf(int offset)
    {
        var starts = LineStarts();
        var line = starts.FindLastIndex(start => start <= offset);
        return new { line, character = offset - starts[line] };
    }
}

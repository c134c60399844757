using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Panel.Modes;
using NerLsp.Lsp.Features.Panel.State;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Navigation;
using NerLsp.Workspace.Corpora;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Panel;

/// <summary>Answers <c>nerlsp/panel</c>, one request after another.</summary>
internal sealed class PanelRequests(DocumentStore documents, CorpusStore corpora, CorpusReviews reviews, ClientChannel client)
{
    private readonly Lock _lock = new();
    private (string? Id, Task<JObject> Answer) _last = (null, Task.FromResult(new JObject()));
    private readonly Dictionary<string, PanelSession> _sessionOfRoot = [];
    private PanelSession? _session;

    /// <summary>
    /// Any edit cancels the running requests, but an action must not stop halfway. So it runs on, and a client that sends the
    /// same <c>id</c> again gets the same answer.
    /// </summary>
    public async Task<JToken?> AnswerAsync(JToken parameters, CancellationToken cancellation)
    {
        var request = new PanelRequest(parameters);
        var id = (string?)parameters["id"];
        Task<JObject> answer;
        lock (_lock)
        {
            if (id is null || id != _last.Id) _last = (id, AfterAsync(_last.Answer, request));
            answer = _last.Answer;
        }

        return (await answer.WaitAsync(cancellation)).DeepClone();
    }

    private async Task<JObject> AfterAsync(Task earlier, PanelRequest request)
    {
        await earlier.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
        if (request.Action == PanelAction.Open) await OpenAsync(request.Json);
        return _session is null ? new() { ["isClosed"] = true } : await _session.AnswerAsync(request);
    }

    private async Task OpenAsync(JToken parameters)
    {
        var uri = UriSpellings.Parse((string?)parameters["uri"]);
        var root = corpora.OfFileOrFolder(UriSpellings.PathOf(uri))?.State.Root;
        if (_session is null || (uri is not null && _session.Corpus.Root != root))
        {
            _session?.Corpus.LetGo();
            var bookmark = (parameters["bookmarks"] as JObject)?[root ?? ""];
            _session = _sessionOfRoot.GetValueOrDefault(root ?? "")
                ?? new(new(root, corpora, documents, reviews), PanelState.From(bookmark), client);
            _sessionOfRoot[root ?? ""] = _session;
        }

        var state = _session.State;
        var document = uri is null ? null : (await _session.Corpus.FileAsync(uri))?.Document;
        var words = document is null ? null : WordsAt(document, parameters["selection"]);
        state.Scene = (string?)parameters["mode"] switch
        {
            "document" when uri is not null => new DocumentScene(uri, words is { } place ? Spot.Of(document!, place) : null),
            "mentions" => new MentionsScene(words?.Words.ToString() ?? "", state.LastReview),
            _ => state.LastReview,
        };
    }

    /// <summary>What is selected in the text editor, or the name at its cursor.</summary>
    private static Place? WordsAt(ReviewedVersion document, JToken? selection)
    {
        if (selection is not JObject) return null;
        var range = new DocumentRequest(document, selection, CancellationToken.None).RangeOf(selection);
        var selected = document.File.PlacesIn(range).Where(place => !place.Span.IsEmpty).Select(Words.Snap).FirstOrDefault();
        if (!selected.Span.IsEmpty) return selected;
        return document.File.CursorAt(range.Start) is { } cursor ? Stops.At(document.Review, cursor) : null;
    }
}

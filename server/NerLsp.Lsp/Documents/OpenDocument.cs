using NerLsp.Lsp.Client;
using NerLsp.Lsp.Features.Diagnostics;
using NerLsp.Lsp.Settings;
using NerLsp.Tagging.Models;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Documents;

/// <summary>
/// A document's text and the loop that reviews it in the background. Edits that arrive during a review share the next
/// one, and a review that was overtaken is dropped.
/// </summary>
internal sealed class OpenDocument
{
    private readonly Lock _lock = new();
    private readonly DocumentUri _uri;
    private readonly ReviewSettings _settings;
    private readonly DiagnosticsPublisher _publisher;
    private volatile Draft _latest;
    private bool _closed;

    // What the client shows, or null if it is owed diagnostics even where they are the same.
    private List<Diagnostic>? _published;

    // Null while no loop runs.
    private TaskCompletionSource<ReviewedVersion?>? _nextReview;

    // Only the loop touches these.
    private DocumentChecker? _checker;
    private bool _failureReported;

    public OpenDocument(DocumentUri uri, string text, int? version, ReviewSettings settings, DiagnosticsPublisher publisher)
    {
        (_uri, Path, _settings, _publisher) = (uri, UriSpellings.PathOf(uri), settings, publisher);
        var language = LanguageDetection.OfEnamex(text);
        _latest = new(text, version, language, FindSetupAsync(language));
        Change(draft => draft);
    }

    public string? Path { get; }

    public string Text => _latest.Text;

    /// <summary>Completes when the review has caught up with the text.</summary>
    public Task<ReviewedVersion?> Reviewed { get; private set; } = Task.FromResult<ReviewedVersion?>(null);

    /// <summary>A keystroke keeps the setup unless the language changes, so that it does not wait for the disk.</summary>
    public void Update(string text, int? version) => Change(draft =>
    {
        var language = LanguageDetection.HeadOf(text).SequenceEqual(LanguageDetection.HeadOf(draft.Text))
            ? draft.Language
            : LanguageDetection.OfEnamex(text);
        return new(text, version, language, language == draft.Language ? draft.Setup : FindSetupAsync(language));
    });

    public void Reconfigure() => Change(draft => draft with { Setup = FindSetupAsync(draft.Language) });

    /// <summary>Reviews again, and tells the client only of a difference: new diagnostics close an open quick fix menu.</summary>
    public void Reconsider() => Change(draft => draft with { Setup = FindSetupAsync(draft.Language) }, isAnswerOwed: false);

    public bool HasStaleSetup() =>
        _latest is { Setup.IsCompletedSuccessfully: true } draft && draft.Setup.Result != _settings.For(Path, draft.Language);

    /// <summary>Nothing is published once this has returned.</summary>
    public void Close()
    {
        lock (_lock) _closed = true;
    }

    private Task<DocumentSetup> FindSetupAsync(string? language) => Task.Run(() => _settings.For(Path, language));

    private void Change(Func<Draft, Draft> change, bool isAnswerOwed = true)
    {
        lock (_lock)
        {
            _latest = change(_latest);
            if (isAnswerOwed) _published = null;
            if (_nextReview is not null) return;
            _nextReview = new(TaskCreationOptions.RunContinuationsAsynchronously);
            Reviewed = _nextReview.Task;
        }

        _ = Task.Run(CatchUpAsync);
    }

    private async Task CatchUpAsync()
    {
        while (true)
        {
            var draft = _latest;
            var (reviewed, diagnostics) = await ReviewAsync(draft);

            // Under the lock, so that no edit comes between the check and the sending.
            lock (_lock)
            {
                if (!_closed && !ReferenceEquals(draft, _latest)) continue;
                if (!_closed && _published?.SequenceEqual(diagnostics) != true)
                    _publisher.Publish(_uri, draft.Version, diagnostics);
                _published = diagnostics;
                _nextReview?.SetResult(reviewed);
                _nextReview = null;
                return;
            }
        }
    }

    private async ValueTask<(ReviewedVersion?, List<Diagnostic>)> ReviewAsync(Draft draft)
    {
        try
        {
            var setup = await draft.Setup;
            if (_checker?.Setup != setup) _checker = new(_uri, Path, setup);
            var (review, diagnostics) = _checker.Check(draft.Text);
            return (review is null ? null : new(_uri, draft.Version, review, setup.Corpus), diagnostics);
        }
        catch (Exception error)
        {
            // The loop must survive, or the document would never be checked again.
            if (!_failureReported) _publisher.ReportFailure(_uri, error);
            (_checker, _failureReported) = (null, true);
            return (null, []);
        }
    }

    private sealed record Draft(string Text, int? Version, string? Language, Task<DocumentSetup> Setup);
}

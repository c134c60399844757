using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Diagnostics;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Reviewing;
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
    private readonly Func<DocumentContext> _findContext;
    private readonly DiagnosticsPublisher _publisher;
    private readonly EditorUser _user;
    private readonly UnsavedEvidence _evidence;
    private volatile Draft _latest;
    private bool _closed;

    // What the client shows, or null if it is owed diagnostics even where they are the same.
    private List<Diagnostic>? _published;
    private (int? Version, List<Diagnostic> Diagnostics) _reported = (null, []);

    // Null while no loop runs.
    private TaskCompletionSource<ReviewedVersion?>? _nextReview;

    // Only the loop touches these.
    private DocumentChecker? _checker;
    private bool _failureReported;

    public OpenDocument(
        DocumentUri uri,
        string text,
        int? version,
        Func<DocumentContext> findContext,
        DiagnosticsPublisher publisher,
        EditorUser user,
        Action evidenceChanged)
    {
        _evidence = new(user, evidenceChanged);
        _user = user;
        Uri = uri;
        _findContext = findContext;
        _publisher = publisher;
        Path = UriSpellings.PathOf(uri);
        _latest = new(new(text, PieceSize.Default), version, Task.Run(findContext));
        Change(draft => draft);
    }

    public DocumentUri Uri { get; }

    public string? Path { get; }

    public PiecedText Text => _latest.Text;

    /// <summary>Completes when the review has caught up with the text.</summary>
    public Task<ReviewedVersion?> Reviewed { get; private set; } = Task.FromResult<ReviewedVersion?>(null);

    /// <summary>Why the last text was not checked, if it should have been.</summary>
    public UncheckedFile? Refusal { get; private set; }

    /// <summary>The diagnostics of the latest text, once it is reviewed.</summary>
    public async Task<(int? Version, List<Diagnostic> Diagnostics)> DiagnosticsAsync(CancellationToken cancellation)
    {
        await Reviewed.WaitAsync(cancellation);
        lock (_lock) return _reported;
    }

    /// <summary>This document as the annotation of another.</summary>
    public StandoffText AsStandoff()
    {
        var draft = _latest;
        return new(Path!, draft.Text.ToString(), draft.Version);
    }

    /// <summary>A keystroke keeps the context, so that it does not wait for the disk.</summary>
    public void Update(PiecedText text, int? version) => Change(draft => draft with { Text = text, Version = version });

    public void Reconfigure() => Change(draft => draft with { Context = Task.Run(_findContext) });

    /// <summary>Reviews again, and tells the client only of a difference: new diagnostics close an open quick fix menu.</summary>
    public void Reconsider() => Change(draft => draft with { Context = Task.Run(_findContext) }, isAnswerOwed: false);

    public bool HasStaleContext() =>
        _latest.Context is { IsCompletedSuccessfully: true } context && context.Result != _findContext();

    /// <summary>Nothing is published once this has returned.</summary>
    public void Close()
    {
        lock (_lock) _closed = true;
        _evidence.Withdraw();
    }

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

        _ = Task.Run(async () =>
        {
            await CatchUpAsync();
            if (_checker is { HasLeftMuch: true } checker) await checker.TidyUpAsync();
        });
    }

    private async Task CatchUpAsync()
    {
        while (true)
        {
            var draft = _latest;
            var (context, (review, diagnostics, refusal)) = await CheckAsync(draft);

            // Under the lock, so that no edit comes between the check and the sending.
            lock (_lock)
            {
                if (!_closed && !ReferenceEquals(draft, _latest)) continue;
                if (!_closed && _published?.SequenceEqual(diagnostics) != true)
                    _publisher.Publish(Uri, draft.Version, diagnostics);

                _published = diagnostics;
                _reported = (draft.Version, diagnostics);
                Refusal = refusal is null || Path is null ? null : new(Path, refusal);
                var standoff = review?.File.Content.Standoff is null ? null : context!.Standoff;
                _nextReview?.SetResult(review is null ? null : new(Uri, draft.Version, review, context!.Corpus, standoff));
                _nextReview = null;
                return;
            }
        }
    }

    private async ValueTask<(DocumentContext?, CheckResult)> CheckAsync(Draft draft)
    {
        try
        {
            var context = await draft.Context;
            if (_checker is null)
            {
                _checker = new(Uri, Path, _user);
                if (_checker.Preview(draft.Text, context) is { } first) PublishPreview(draft, first);
            }
            var result = _checker.Check(draft.Text, context);
            if (result.Review is { } review && context.Corpus is { } corpus && !UriSpellings.IsCopy(Uri))
                _evidence.Tell(corpus, review);
            return (context, result);
        }
        catch (Exception error)
        {
            // The loop must survive, or the document would never be checked again.
            if (!_failureReported) _publisher.ReportFailure(Uri, error);
            _failureReported = true;
            _checker = null;
            return (null, new(Review: null, [], $"{Path}: {error.Message}"));
        }
    }

    private void PublishPreview(Draft draft, List<Diagnostic> diagnostics)
    {
        lock (_lock)
        {
            if (_closed || draft.Text != _latest.Text) return;
            _publisher.Publish(Uri, _latest.Version, diagnostics);
            _published = null;
        }
    }

    private sealed record Draft(PiecedText Text, int? Version, Task<DocumentContext> Context);
}

using NerLsp.Corpus;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Diagnostics;
using NerLsp.Review.Findings;
using NerLsp.Review.Judging;
using NerLsp.Workspace.Reviewing;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Documents;

/// <param name="Review">Null if the text was not checked. No review means no fixes.</param>
/// <param name="Refusal">Why not, if it looks like a corpus file.</param>
internal sealed record CheckResult(FileReview? Review, List<Diagnostic> Diagnostics, string? Refusal = null);

/// <summary>Reviews the versions of a document, or says why not.</summary>
internal sealed class DocumentChecker(DocumentUri uri, string? path, EditorUser user)
{
    private const int LeastLengthForPreview = 1_000_000;
    private const int PreviewLength = 50_000;

    // A check that allocates this much leaves the taggers with a cache of all its words, and the heap with much that is free.
    private const long MuchAllocated = 100_000_000;

    private readonly DraftReader _drafts = new(path);
    private readonly SentenceReaders _readers = new();

    public bool HasLeftMuch { get; private set; }

    private Reviewer Reviewer => field ??= new(_readers);

    /// <summary>
    /// The findings at the start of a text that takes a while to check whole. They lack the evidence of the rest.
    /// </summary>
    /// <returns>Null if the text is short, or its start cannot be read alone.</returns>
    public List<Diagnostic>? Preview(PiecedText text, DocumentContext context)
    {
        if (text.Length < LeastLengthForPreview || context is not { Options: { } options, Standoff: null, StandoffProblem: null })
            return null;
        var head = new PiecedText(text.Head(PreviewLength), PieceSize.Endless);
        if (FormatTable.TextOf(uri.Path) is not null || head.Length > 4 * PreviewLength || head.FirstUndecodable >= 0)
            return null;
        try
        {
            var review = Reviewer.Review(new DraftReader(path).Open(head, standoff: null, context.Config.Reading), options);
            return FindingDiagnostics.ForStart(review);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public CheckResult Check(PiecedText text, DocumentContext context)
    {
        // The findings of a standoff file stand in the text that it annotates.
        if (context.Options is null || FormatTable.TextOf(uri.Path) is not null) return new(Review: null, []);
        if (context.StandoffProblem is { } problem) return Refused(problem);

        try
        {
            if (_drafts.GarbledAt(text, context.Config) is { } offset)
                return new(
                    Review: null,
                    [Refusals.WrongEncoding(text, offset, context.Config.Settings.Encoding)],
                    $"{path}: it is not UTF-8");

            var allocated = GC.GetTotalAllocatedBytes();
            var review = Reviewer.Review(_drafts.Open(text, context.Standoff, context.Config.Reading), context.Options);
            HasLeftMuch |= text.Length >= LeastLengthForPreview && GC.GetTotalAllocatedBytes() - allocated > MuchAllocated;
            if (ModelChoice.WhyNoneIn(review) is { } reason) user.NoteNoModel(reason);
            return new(review, FindingDiagnostics.For(review, uri));
        }
        catch (InputException refusal)
        {
            return _drafts.ShowsCorpus(text)
                ? Refused(refusal.Message)
                : new(Review: null, [Refusals.NoCorpus(WithoutFolder(refusal.Message))]);
        }
    }

    /// <summary>It stops all threads for a moment, so it first lets the client have its answers.</summary>
    public async Task TidyUpAsync()
    {
        HasLeftMuch = false;
        await Task.Delay(TimeSpan.FromMilliseconds(500));
        _readers.Taggers.Clear();
        Heap.GiveBack();
    }

    private CheckResult Refused(string cause) => new(Review: null, [Refusals.Unreadable(WithoutFolder(cause))], cause);

    private string WithoutFolder(string message) =>
        path is null
            ? message
            : message.Replace($"{Path.GetDirectoryName(path)}{Path.DirectorySeparatorChar}", "", StringComparison.Ordinal);
}

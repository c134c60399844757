using NerLsp.Corpus;
using NerLsp.Corpus.Formats;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Diagnostics;
using NerLsp.Review.Findings;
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
    private readonly DraftReader _drafts = new(path);
    private readonly Reviewer _reviewer = new();

    public CheckResult Check(string text, DocumentContext context)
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

            var review = _reviewer.Review(_drafts.Open(text, context.Standoff, context.Config.Reading), context.Options);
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

    private CheckResult Refused(string cause) => new(Review: null, [Refusals.Unreadable(WithoutFolder(cause))], cause);

    private string WithoutFolder(string message) =>
        path is null
            ? message
            : message.Replace($"{Path.GetDirectoryName(path)}{Path.DirectorySeparatorChar}", "", StringComparison.Ordinal);
}

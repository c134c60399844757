using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Navigation;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Decisions;

/// <summary>Makes one change wherever it applies. The editor applies the edit, so that it can preview and undo it.</summary>
internal sealed class RepeatedFixCommands(DocumentStore documents, CorpusReviews reviews, ClientChannel client)
{
    private const int MostFilesNamed = 5;

    /// <summary>The editor runs this once it has applied Fix All.</summary>
    public void Report(CommandArgument argument) => client.ShowInfo(argument.Note ?? throw CommandArgument.Lacks("note"));

    public async Task<JToken> FixInFileAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var (document, finding) = await FindAsync(argument, cancellation);
        var fix = RepeatedFix.Of(document.Review, argument.Mistake!);
        return Propose(fix is null ? [] : [(document, fix)], () => Teach(document, finding));
    }

    public async Task<JToken> FixInCorpusAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var (document, finding) = await FindAsync(argument, cancellation);
        var mayRepeat = document.Review.FilesThatMayRepeat(finding).ToHashSet();
        var fixes = await InCorpusAsync(
            document, mayRepeat.Contains, review => RepeatedFix.Of(review, argument.Mistake!), needsModel: true, cancellation);
        return Propose(fixes, () => Teach(document, finding));
    }

    public async Task<JToken> FixAllAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var document = await OpenAsync(argument, cancellation);
        var all = WholeFileFix.Of(document.Review);
        var fix = new RepeatedFix(FixAllWording.TitleFor(document.Review.Options), all.Count, all.Edits);
        return Propose(
            all.Count == 0 ? [] : [(document, fix)], () => client.ShowInfo(FixAllWording.NoteOn(all)), isPreviewed: false);
    }

    public async Task<JToken> TagInFileAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var document = await OpenAsync(argument, cancellation);
        return Propose(Tagging(argument)(document.Review) is { } fix ? [(document, fix)] : [], whenApplied: null);
    }

    public async Task<JToken> TagInCorpusAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var document = await OpenAsync(argument, cancellation);
        return Propose(
            await InCorpusAsync(document, _ => true, Tagging(argument), needsModel: false, cancellation), whenApplied: null);
    }

    private static Func<FileReview, RepeatedFix?> Tagging(CommandArgument argument)
    {
        var concordance = new Concordance(
            string.IsNullOrWhiteSpace(argument.Words) ? throw CommandArgument.Lacks("words") : argument.Words);
        var type = argument.Type is { } given && TypeNames.CanBeWritten(given) ? given : throw CommandArgument.Lacks("type");
        return review => RepeatedFix.Of(review.File, concordance.TaggingTheRest(review.File, type));
    }

    private async Task<ReviewedVersion> OpenAsync(CommandArgument argument, CancellationToken cancellation) =>
        await documents.ReviewOfAsync(argument.Uri ?? throw CommandArgument.Lacks("uri"), cancellation)
        ?? throw new ArgumentException("the document is not open");

    private async Task<List<(ReviewedVersion, RepeatedFix)>> InCorpusAsync(
        ReviewedVersion document,
        Func<string, bool> wantsClosed,
        Func<FileReview, RepeatedFix?> fixOf,
        bool needsModel,
        CancellationToken cancellation)
    {
        var fixes = new List<(ReviewedVersion, RepeatedFix)>();
        var leftOut = new List<string>();
        await reviews.ForEachAsync(
            document.Corpus ?? throw CommandArgument.Lacks("uri"), wantsClosed, Add, cancellation, needsModel);
        if (leftOut.Count > 0)
        {
            client.ShowInfo(
                $"Left out {Wordings.FirstOf(leftOut, MostFilesNamed)}: "
                + "the editor might change the encoding or the line ends. Open such a file to include it.");
        }

        return fixes;

        void Add(CorpusFileReview file)
        {
            if (fixOf(file.Document.Review) is not { } fix) return;
            if (file.FragileName is { } name) leftOut.Add(name);
            else fixes.Add((file.Document, fix));
        }
    }

    private async Task<(ReviewedVersion, Finding)> FindAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var document = await documents.ReviewOfAsync(argument.Uri ?? throw CommandArgument.Lacks("uri"), cancellation);
        var mistake = argument.Mistake ?? throw CommandArgument.Lacks("mistake");
        var finding = document?.Review.Findings.FirstOrDefault(finding => document.Review.MistakeOf(finding) == mistake);
        return finding is null ? throw new ArgumentException("the document no longer has this mistake") : (document!, finding);
    }

    private void Teach(ReviewedVersion document, Finding finding)
    {
        document.Corpus?.Lessons.Decisions.Add(document.Review.AcceptanceOf(finding)!);
        documents.ReconsiderAll();
    }

    // The answer is not awaited: the edit itself would cancel the request, and a preview can stay open for long.
    private JObject Propose(List<(ReviewedVersion File, RepeatedFix Fix)> fixes, Action? whenApplied, bool isPreviewed = true)
    {
        if (fixes.Count > 0) _ = ApplyAsync();
        else client.ShowInfo("No place can be fixed safely.");
        return new() { ["places"] = fixes.Sum(entry => entry.Fix.Count), ["files"] = fixes.Count };

        async Task ApplyAsync()
        {
            var title = fixes[0].Fix.Title;
            var edit = WorkspaceEdits.Across(
                fixes.Select(entry => (entry.File, entry.Fix.Edits)), client, isPreviewed ? title : null);
            var answer = await client.RequestAsync(
                "workspace/applyEdit", new() { ["label"] = title, ["edit"] = edit }, CancellationToken.None);
            if (answer?.SelectToken("applied") is JValue { Value: true }) whenApplied?.Invoke();
        }
    }
}

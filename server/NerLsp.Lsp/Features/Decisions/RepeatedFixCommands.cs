using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Decisions;

/// <summary>Fixes one mistake wherever it is made. The editor applies the edit, so that it can preview and undo it.</summary>
internal sealed class RepeatedFixCommands(DocumentStore documents, CorpusReviews reviews, ClientChannel client)
{
    private const int MostFilesNamed = 5;

    /// <summary>The editor runs this once it has applied Fix All.</summary>
    public void Report(CommandArgument argument) => client.ShowInfo(argument.Note ?? throw CommandArgument.Lacks("note"));

    public async Task<JToken> FixInFileAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var (document, finding) = await FindAsync(argument, cancellation);
        return Propose(document, finding, RepeatedFix.Of(document.Review, argument.Mistake!) is { } fix ? [(document, fix)] : []);
    }

    public async Task<JToken> FixInCorpusAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var (document, finding) = await FindAsync(argument, cancellation);
        var fixes = new List<(ReviewedVersion, RepeatedFix)>();
        var leftOut = new List<string>();
        var mayRepeat = document.Review.FilesThatMayRepeat(finding).ToHashSet();
        await reviews.ForEachAsync(document.Corpus ?? throw CommandArgument.Lacks("uri"), mayRepeat.Contains, Add, cancellation);
        if (leftOut.Count > 0)
        {
            client.ShowInfo(
                $"Left out {Wordings.FirstOf(leftOut, MostFilesNamed)}: "
                + "the editor might change the encoding or the line ends. Open such a file to include it.");
        }

        return Propose(document, finding, fixes);

        void Add(CorpusFileReview file)
        {
            if (RepeatedFix.Of(file.Document.Review, argument.Mistake!) is not { } fix) return;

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

    // The answer is not awaited: the edit itself would cancel the request, and a preview can stay open for long.
    private JObject Propose(ReviewedVersion document, Finding finding, List<(ReviewedVersion File, RepeatedFix Fix)> fixes)
    {
        if (fixes.Count > 0) _ = ApplyAsync();
        else client.ShowInfo("No place can be fixed safely.");
        return new() { ["places"] = fixes.Sum(entry => entry.Fix.Count), ["files"] = fixes.Count };

        async Task ApplyAsync()
        {
            var title = fixes[0].Fix.Title;
            var edit = WorkspaceEdits.Across(fixes.Select(entry => (entry.File, entry.Fix.Edits)), client, previewLabel: title);
            var answer = await client.RequestAsync(
                "workspace/applyEdit", new() { ["label"] = title, ["edit"] = edit }, CancellationToken.None);
            if (answer?.SelectToken("applied") is not JValue { Value: true }) return;

            document.Corpus?.Lessons.Decisions.Add(document.Review.AcceptanceOf(finding)!);
            documents.ReconsiderAll();
        }
    }
}

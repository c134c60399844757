using NerLsp.Lsp.Client;
using NerLsp.Lsp.Corpora;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.CodeActions;
using NerLsp.Review;
using NerLsp.Review.Findings;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Commands;

/// <summary>Fixes one mistake wherever it is made. The editor applies the edit, so that it can preview and undo it.</summary>
internal sealed class RepeatedFixCommands(DocumentStore documents, CorpusReviews reviews, ClientChannel client)
{
    /// <summary>The other files that treat a finding's words as it does. The review has looked them up already.</summary>
    public static IEnumerable<string> FilesThatMayRepeat(ModelFinding finding) => finding.Usage.InCorpus.Places
        .Where(place => place.Treatment.Type == finding.Subject.Treatment.Type && place.File != finding.Usage.OwnFile)
        .Select(place => place.File!.Path);

    public async Task<JToken> FixInFileAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var (document, finding) = await FindAsync(argument, cancellation);
        return Propose(
            document,
            finding,
            document.Review.FixEvery(finding.Mistake) is (var fix, > 0 and var count) ? [(document, fix, count)] : []);
    }

    public async Task<JToken> FixInCorpusAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var (document, finding) = await FindAsync(argument, cancellation);
        var (fixes, leftOut) = (new List<(ReviewedVersion, Fix, int)>(), new List<string>());
        await reviews.ForEachAsync(
            document.Corpus ?? throw CommandArgument.Lacks("uri"),
            FilesThatMayRepeat(finding).ToHashSet().Contains,
            (file, closed) =>
            {
                if (file.Review.FixEvery(finding.Mistake) is not (var fix, > 0 and var count)) return;
                if (closed is null || closed.SurvivesAnEditor()) fixes.Add((file, fix, count));
                else leftOut.Add(Path.GetFileName(closed.Path));
            }, cancellation);
        if (leftOut.Count > 0)
            client.ShowInfo(
                $"Left out {string.Join(", ", leftOut.Take(5))}{(leftOut.Count > 5 ? $" and {leftOut.Count - 5} more" : "")}: the editor might change the encoding or the line ends. Open such a file to include it."
            );
        return Propose(document, finding, fixes);
    }

    private async Task<(ReviewedVersion, ModelFinding)> FindAsync(CommandArgument argument, CancellationToken cancellation) =>
        await documents.ReviewOfAsync(argument.Uri ?? throw CommandArgument.Lacks("uri"), cancellation) is { } document
        && document.Review.Findings.OfType<ModelFinding>().FirstOrDefault(finding => finding.Mistake == argument.Mistake)
            is { } found
            ? (document, found)
            : throw new ArgumentException("the document no longer has this mistake");

    // The answer is not awaited: the edit itself would cancel the request, and a preview can stay open for long.
    private JObject Propose(
        ReviewedVersion document, ModelFinding finding, List<(ReviewedVersion File, Fix Fix, int Count)> fixes)
    {
        if (fixes.Count > 0) _ = ApplyAsync();
        else client.ShowInfo("No place can be fixed safely.");
        return new() { ["places"] = fixes.Sum(entry => entry.Count), ["files"] = fixes.Count };

        async Task ApplyAsync()
        {
            var edit = WorkspaceEdits.Across(
                fixes.Select(entry => (entry.File, entry.Fix)), client, previewLabel: fixes[0].Fix.Title);
            var answer = await client.RequestAsync(
                "workspace/applyEdit", new() { ["label"] = fixes[0].Fix.Title, ["edit"] = edit }, CancellationToken.None);
            if (answer?.SelectToken("applied") is not JValue { Value: true }) return;
            document.Corpus?.Decisions.Add(finding.Acceptance);
            documents.ReconsiderAll();
        }
    }
}

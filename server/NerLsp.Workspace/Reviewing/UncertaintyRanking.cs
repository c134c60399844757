using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Review.Findings;
using NerLsp.Review.Navigation;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Workspace.Reviewing;

/// <param name="Doubts">The entities that the model expects to get wrong in 1,000 words.</param>
internal sealed record UncertainFile(string Path, bool IsTagged, double Doubts);

/// <summary>Measures how much annotating each saved file would teach the model.</summary>
internal static class UncertaintyRanking
{
    // Files with no ending, and XML, are too often something else.
    private static readonly HashSet<string> ProseEndings = new(
        [".muc", ".enamex", ".txt", ".sgml", ".name"], StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The index holds annotated files only, so this takes a walk of its own. Past a limit, it gives those found so far.
    /// </summary>
    public static IEnumerable<UncertainFile> Measure(
        OpenCorpus corpus, ReviewSetup setup, Func<string, ReviewOptions> optionsFor, CancellationToken cancellation)
    {
        var reviewer = new Reviewer();
        var annotated = corpus.Files.All.Select(file => file.Path).ToHashSet();
        long characters = 0;
        var walk = CorpusWalk.Of(corpus.State.Root, cancellation);
        foreach (var path in walk.Paths.TakeWhile(_ => characters <= CorpusScan.MaxMegabytes << 20))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!annotated.Contains(path) && !(ProseEndings.Contains(Path.GetExtension(path)) && CorpusFilter.Wants(path)))
                continue;
            if (Review(path) is not { } review) continue;

            characters += review.File.Text.Length;
            if (Uncertainty.Of(review) is > 0 and var doubts)
                yield return new(path, review.File.Passages.Any(passage => passage.IsAnnotated), doubts);
        }

        FileReview? Review(string path)
        {
            var config = setup.ConfigIn(Path.GetDirectoryName(path)) ?? CorpusConfig.None;
            try
            {
                if (!config.Includes(path)) return null;
                return reviewer.Review(
                    CorpusFile.Open(FoundFile.Unnamed(path), config.Reading).Read,
                    optionsFor(path) with { Corpus = null, Facts = null });
            }
            catch (InputException)
            {
                // A file that cannot be read cannot be annotated either.
                return null;
            }
        }
    }
}

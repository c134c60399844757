using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Settings;
using NerLsp.Review;
using NerLsp.Tagging.Models;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Corpora;

/// <summary>Reviews the ENAMEX files of a corpus: an open one as the editor has it, a closed one as it is on disk.</summary>
internal sealed class CorpusReviews(DocumentStore documents, ReviewSettings settings)
{
    /// <param name="wantsClosed">Picks among the closed files, by path.</param>
    /// <param name="use">Gets each review, with the file on disk if it is closed.</param>
    /// <param name="needsModel">False spares decoding the closed files, whose reviews are then of the markup alone.</param>
    public async Task ForEachAsync(
        OpenCorpus corpus,
        Func<string, bool> wantsClosed,
        Action<ReviewedVersion, SourceFile?> use,
        CancellationToken cancellation,
        bool needsModel = true)
    {
        await corpus.ScanAsync().WaitAsync(cancellation);
        var (open, openPaths) = await documents.ReviewsInAsync(corpus, cancellation);
        open.ForEach(document => use(document, null));

        var reviewers = new ReviewerPool();
        foreach (
            var saved in corpus.Files.Saved.Where(file =>
                file.Format == CorpusFormat.Enamex && !openPaths.Contains(file.RealPath) && wantsClosed(file.Path)))
        {
            cancellation.ThrowIfCancellationRequested();
            var setup = settings.For(saved.Path, LanguageDetection.Of(saved.Documents));
            var options = setup.Options with { Path = null };
            var reviewer = reviewers.For(options);
            try
            {
                var file = CorpusFile.Open(FoundFile.Unnamed(saved.Path), legacy: setup.Config.Encoding);
                var parsed = file.ParseEnamex(reviewer.Names);
                use(
                    new(
                        DocumentUri.FromFileSystemPath(saved.Path),
                        Version: null,
                        needsModel ? reviewer.Review(parsed, saved.Path) : new(parsed, view: null, options),
                        corpus),
                    file.Source);
            }
            catch (InputException)
            {
                // It went or broke since the scan, and the next scan will drop it.
            }
        }
    }
}

using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Lsp.Client;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Writing;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Documents;

/// <param name="Closed">The file that an edit would go to, if the editor does not have it open.</param>
internal sealed record CorpusFileReview(ReviewedVersion Document, SourceFile? Closed)
{
    public const string FragileCause =
        "the editor might change its encoding or its line ends, so it is not changed unseen; show it in the editor first";

    public string? WhyNotEditable => FragileName is { } name ? $"{name}: {FragileCause}." : Document.File.ReadOnlyReason;

    /// <summary>The name of the closed file, if an editor that opened it unseen would change more than its tags.</summary>
    public string? FragileName => Closed is { } file && !file.SurvivesAnEditor() ? Path.GetFileName(file.Path) : null;
}

/// <summary>Reviews the files of a corpus: an open one as the editor has it, a closed one as it is on disk.</summary>
internal sealed class CorpusReviews(DocumentStore documents, DocumentContexts contexts, CorpusStore corpora)
{
    private readonly ConditionalWeakTable<OpenCorpus, ClosedReviews> _closed = [];

    /// <param name="wantsClosed">Picks among the closed files, by path.</param>
    /// <param name="needsModel">False spares decoding the closed files, whose reviews are then of the markup alone.</param>
    /// <returns>The annotated files that could not be read.</returns>
    public async Task<List<UncheckedFile>> ForEachAsync(
        OpenCorpus corpus,
        Func<string, bool> wantsClosed,
        Action<CorpusFileReview> use,
        CancellationToken cancellation,
        bool needsModel = true)
    {
        await corpus.ScanAsync().WaitAsync(cancellation);
        var (open, openPaths) = await documents.ReviewsInAsync(corpus, cancellation);
        open.ForEach(document => use(new(document, Closed: null)));

        var unread = UnreadableIn(corpus, openPaths);
        unread.AddRange(
            documents.All.Select(document => document.Refusal).OfType<UncheckedFile>()
                .Where(file => corpora.OfFile(file.Path) == corpus));
        if (corpus.ScanFailure is { } failure) unread.Add(new(corpus.State.Root, failure));
        if (corpus.Scan.IsPartial) unread.Add(new(corpus.State.Root, $"{corpus.Name}: it is too large to be read whole"));

        var closed = needsModel ? _closed.GetOrCreateValue(corpus) : new();
        closed.StartPass();
        var wanted = ClosedIn(corpus, openPaths, needsModel).Where(file => wantsClosed(file.Path));
        unread.AddRange(
            TryEach(wanted, saved => use(closed.Of(saved, corpus, BasisOf(saved, corpus, needsModel))), cancellation));
        return unread;
    }

    /// <summary>Goes through the closed files as the last scan found them, and leaves it to the caller which to review.</summary>
    /// <returns>Those that could not be read.</returns>
    public async Task<List<UncheckedFile>> ForEachClosedAsync(
        OpenCorpus corpus, Action<SavedFile, ClosedBasis> use, CancellationToken cancellation)
    {
        var (_, openPaths) = await documents.ReviewsInAsync(corpus, cancellation);
        _closed.GetOrCreateValue(corpus).StartPass();
        var closed = ClosedIn(corpus, openPaths, needsModel: true);
        var failed = TryEach(closed, saved => use(saved, BasisOf(saved, corpus)), cancellation);
        return [.. UnreadableIn(corpus, openPaths), .. failed];
    }

    public CorpusFileReview ReviewOf(SavedFile saved, OpenCorpus corpus, ClosedBasis basis) =>
        _closed.GetOrCreateValue(corpus).Of(saved, corpus, basis);

    /// <returns>Null if the file is gone, cannot be read or is not checked.</returns>
    public async Task<CorpusFileReview?> OneAsync(OpenCorpus? corpus, DocumentUri uri)
    {
        if (documents.Find(uri) is not null)
            return await documents.ReviewOfAsync(uri, CancellationToken.None) is { } open ? new(open, Closed: null) : null;
        if (corpus is null || UriSpellings.PathOf(uri) is not { } path) return null;
        var saved = corpus.Files.Find(path)
            ?? corpus.Scan.Skipped.FirstOrDefault(file => PathStyle.Native.Equals(file.Path, path));
        if (saved is null) return null;
        try
        {
            return ReviewOf(saved, corpus, BasisOf(saved, corpus));
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static List<UncheckedFile> UnreadableIn(OpenCorpus corpus, HashSet<string> openPaths) =>
        [.. corpus.Scan.Unreadable.Where(file => !openPaths.Contains(RealPath.Of(file.Path)))];

    private static List<UncheckedFile> TryEach(
        IEnumerable<SavedFile> files, Action<SavedFile> use, CancellationToken cancellation)
    {
        var unread = new List<UncheckedFile>();
        foreach (var saved in files)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                use(saved);
            }
            catch (InputException error)
            {
                unread.Add(new(saved.Path, error.Message));
            }
        }

        return unread;
    }

    private IEnumerable<SavedFile> ClosedIn(OpenCorpus corpus, HashSet<string> openPaths, bool needsModel)
    {
        // Only the corpus's own model can tell that a file should have had tags.
        var skipped = needsModel && contexts.UsesLearnedModel(corpus) ? corpus.Scan.Skipped : [];
        return corpus.Files.All.Concat(skipped).Where(file => !openPaths.Contains(file.RealPath));
    }

    private ClosedBasis BasisOf(SavedFile saved, OpenCorpus corpus, bool needsModel = true)
    {
        var path = saved.Path;
        var options = contexts.OptionsFor(path, corpus);
        var source = new ClosedSource(
            FileStamp.Of(path),
            FileStamp.Of(FormatTable.StandoffOf(path)),
            documents.OpenStandoffOf(path),
            contexts.ConfigOf(path)?.Reading);
        return new(source, needsModel ? options : options with { Models = null }, corpus.Files.Index.Mark);
    }
}

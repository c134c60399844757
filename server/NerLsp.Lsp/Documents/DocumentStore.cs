using System.Collections.Concurrent;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Diagnostics;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Reviewing;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Documents;

/// <summary>The open documents. Keys are parsed URIs, so that two spellings of one URI are one document.</summary>
internal sealed class DocumentStore(
    DocumentContexts contexts, CorpusStore corpora, DiagnosticsPublisher publisher, EditorUser user)
    : IDisposable
{
    private readonly ConcurrentDictionary<DocumentUri, OpenDocument> _documents = new();
    private readonly PeriodicTimer _poll = new(TimeSpan.FromSeconds(2));

    public ICollection<OpenDocument> All => _documents.Values;

    public OpenDocument? Find(DocumentUri uri) => _documents.GetValueOrDefault(uri);

    /// <summary>The review of the document's latest text, or null if it is not open or was not reviewed.</summary>
    public async Task<ReviewedVersion?> ReviewOfAsync(DocumentUri uri, CancellationToken cancellation) =>
        Find(uri) is { } document ? await CurrentReviewAsync(document, cancellation) : null;

    /// <summary>The file that holds a text's annotation, if it is open.</summary>
    public StandoffText? OpenStandoffOf(string? path) => path is not null && FormatTable.StandoffOf(path) is { } standoff
        ? AtPath(standoff)?.AsStandoff()
        : null;

    /// <summary>
    /// The reviews of a corpus's open documents, and the real paths of all open files, whose saved texts do not count.
    /// </summary>
    public async Task<(List<ReviewedVersion> Reviews, HashSet<string> OpenPaths)> ReviewsInAsync(
        OpenCorpus? corpus, CancellationToken cancellation)
    {
        var reviews = new List<ReviewedVersion>();
        var openPaths = new HashSet<string>(PathStyle.Native);
        foreach (var document in All)
        {
            if (document.Path is { } path) openPaths.Add(RealPath.Of(path));

            if (await CurrentReviewAsync(document, cancellation) is { } open
                && !UriSpellings.IsCopy(open.Uri)
                && open.Corpus == corpus)
                reviews.Add(open);
        }

        return (reviews, openPaths);
    }

    public void Open(DocumentUri uri, string text, int? version)
    {
        Find(uri)?.Close();
        _documents[uri] = new(uri, text, version, () => ContextOf(uri), publisher, user, ReconsiderAll);
        ReviewTextOf(_documents[uri]);
    }

    public void Update(OpenDocument document, PiecedText text, int? version)
    {
        document.Update(text, version);
        ReviewTextOf(document);
    }

    public void Close(DocumentUri uri)
    {
        if (!_documents.TryRemove(uri, out var document)) return;
        document.Close();
        publisher.Withdraw(uri);
        ReviewTextOf(document);
    }

    public void ReconfigureAll()
    {
        foreach (var document in _documents.Values) document.Reconfigure();
        publisher.AskToPullAgain();
    }

    public void ReconsiderAll()
    {
        foreach (var document in _documents.Values) document.Reconsider();
        publisher.AskToPullAgain();
    }

    public void FollowFolders()
    {
        CloseUnusedCorpora();
        ReconsiderAll();
    }

    /// <summary>
    /// Notices the changes that no watcher reports: some clients have none, and none looks above the workspace.
    /// </summary>
    public async Task PollContextsAsync()
    {
        while (await _poll.WaitForNextTickAsync())
        {
            foreach (var document in _documents.Values.Where(document => document.HasStaleContext())) document.Reconsider();
            CloseUnusedCorpora();
            corpora.FollowDisk(isReported: false);
        }
    }

    public void Dispose()
    {
        _poll.Dispose();
        foreach (var document in _documents.Values) document.Close();
    }

    /// <summary>An edit to a closed file names no version, so it must be planned on what is on disk now.</summary>
    private static async Task<ReviewedVersion?> CurrentReviewAsync(OpenDocument document, CancellationToken cancellation)
    {
        var reviewed = await document.Reviewed.WaitAsync(cancellation);
        if (reviewed is not { Standoff.Version: null } || !document.HasStaleContext()) return reviewed;

        document.Reconsider();
        return await document.Reviewed.WaitAsync(cancellation);
    }

    private DocumentContext ContextOf(DocumentUri uri) =>
        UriSpellings.PathOf(uri) is { } path
            ? contexts.ForFile(path, OpenStandoffOf(path))
            : contexts.ForCopy(UriSpellings.HomeOf(uri));

    private void CloseUnusedCorpora() => corpora.CloseUnused(_documents.Keys.Select(UriSpellings.HomeOf));

    private OpenDocument? AtPath(string path) => All.FirstOrDefault(document => PathStyle.Native.Equals(document.Path, path));

    private void ReviewTextOf(OpenDocument standoff)
    {
        if (standoff.Path is not { } path || FormatTable.TextOf(path) is not { } text) return;
        if (AtPath(text) is { } open) open.Reconfigure();
        else publisher.AskToPullAgain();
    }
}

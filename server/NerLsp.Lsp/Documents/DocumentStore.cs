using System.Collections.Concurrent;
using NerLsp.Corpus.Files;
using NerLsp.Lsp.Corpora;
using NerLsp.Lsp.Features.Diagnostics;
using NerLsp.Lsp.Settings;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Documents;

/// <summary>The open documents. Keys are parsed URIs, so that two spellings of one URI are one document.</summary>
internal sealed class DocumentStore(ReviewSettings settings, CorpusStore corpora, DiagnosticsPublisher publisher) : IDisposable
{
    private readonly ConcurrentDictionary<DocumentUri, OpenDocument> _documents = new();
    private readonly PeriodicTimer _poll = new(TimeSpan.FromSeconds(2));

    public ICollection<OpenDocument> All => _documents.Values;

    public OpenDocument? Find(DocumentUri uri) => _documents.GetValueOrDefault(uri);

    /// <summary>The review of the document's latest text, or null if it is not open or was not reviewed.</summary>
    public async Task<ReviewedVersion?> ReviewOfAsync(DocumentUri uri, CancellationToken cancellation) =>
        Find(uri) is { } document ? await document.Reviewed.WaitAsync(cancellation) : null;

    /// <summary>
    /// The reviews of a corpus's open documents, and the real paths of all open files, whose saved texts do not count.
    /// </summary>
    public async Task<(List<ReviewedVersion> Reviews, HashSet<string> OpenPaths)> ReviewsInAsync(
        OpenCorpus? corpus, CancellationToken cancellation)
    {
        var (reviews, openPaths) = (new List<ReviewedVersion>(), new HashSet<string>(RealPath.Comparer));
        foreach (var document in All)
        {
            if (document.Path is { } path) openPaths.Add(RealPath.Of(path));

            // Other schemes are an editor's copies of files, for diffs and previews.
            if (await document.Reviewed.WaitAsync(cancellation) is { Uri.Scheme: "file" or "untitled" } open
                && open.Corpus == corpus)
                reviews.Add(open);
        }

        return (reviews, openPaths);
    }

    public void Open(DocumentUri uri, string text, int? version)
    {
        Find(uri)?.Close();
        _documents[uri] = new OpenDocument(uri, text, version, settings, publisher);
    }

    public void Close(DocumentUri uri)
    {
        if (!_documents.TryRemove(uri, out var document)) return;
        document.Close();
        publisher.Publish(uri, version: null, []);
    }

    public void ReconfigureAll()
    {
        foreach (var document in _documents.Values) document.Reconfigure();
    }

    public void ReconsiderAll()
    {
        foreach (var document in _documents.Values) document.Reconsider();
    }

    public void FollowFolders()
    {
        corpora.CloseUnused(All.Select(document => document.Path));
        ReconsiderAll();
    }

    /// <summary>
    /// Notices the changes that no watcher reports: some clients have none, and none looks above the workspace.
    /// </summary>
    public async Task PollSetupsAsync()
    {
        while (await _poll.WaitForNextTickAsync())
        {
            foreach (var document in _documents.Values.Where(document => document.HasStaleSetup())) document.Reconsider();
            corpora.CloseUnused(All.Select(document => document.Path));
            corpora.FollowDisk(isReported: false);
        }
    }

    public void Dispose()
    {
        _poll.Dispose();
        foreach (var document in _documents.Values) document.Close();
    }
}

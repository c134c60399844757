using System.Runtime.CompilerServices;
using NerLsp.Corpus.Files;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Diagnostics;
using NerLsp.Lsp.Documents;
using NerLsp.Workspace.Corpora;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Features.Pulling;

/// <summary>Answers the requests for the diagnostics of a document, and of all files in the workspace's corpora.</summary>
internal sealed class PulledDiagnostics(DocumentStore documents, CorpusStore corpora, CorpusReviews reviews, ClientChannel client)
{
    // Some clients ask for the workspace every two seconds, and a large corpus does not keep all its reviews.
    private readonly ConditionalWeakTable<SavedFile, KeptReport> _kept = [];

    public static JObject Capability => new()
    {
        ["identifier"] = FindingDiagnostics.Source,
        ["interFileDependencies"] = true,
        ["workspaceDiagnostics"] = true,
    };

    public async Task<JToken?> OfDocumentAsync(JToken parameters, CancellationToken cancellation)
    {
        var uri = UriSpellings.Parse((string?)parameters.SelectToken("textDocument.uri"))
            ?? throw new ArgumentException("the request names no document");
        var report = documents.Find(uri) is { } open
            ? new((await open.DiagnosticsAsync(cancellation)).Diagnostics)
            : await OfClosedAsync(uri, cancellation);
        return report.ToJson((string?)parameters["previousResultId"]);
    }

    public async Task<JToken?> OfWorkspaceAsync(JToken parameters, CancellationToken cancellation)
    {
        var reports = new Dictionary<DocumentUri, (int? Version, DiagnosticReport Report)>();
        foreach (var corpus in await CorporaAsync(cancellation))
        {
            foreach (var (path, report) in await OfClosedFilesAsync(corpus, cancellation))
                reports[UriSpellings.OfPath(path)] = (null, report);
        }

        foreach (var document in documents.All.Where(document => !UriSpellings.IsCopy(document.Uri)))
        {
            var (version, diagnostics) = await document.DiagnosticsAsync(cancellation);
            reports[document.Uri] = (version, new(diagnostics));
        }

        // What the client still shows of a file that has gone must be cleared.
        var previousIds = PreviousIdsIn(parameters);
        foreach (var uri in previousIds.Keys) reports.TryAdd(uri, (null, new([])));
        return new JObject { ["items"] = new JArray(reports.Select(entry => ToJson(entry.Key, entry.Value))) };

        JObject ToJson(DocumentUri uri, (int? Version, DiagnosticReport Report) file)
        {
            var json = file.Report.ToJson(previousIds.GetValueOrDefault(uri));
            json["uri"] = client.Spellings.AsSpelled(uri).ToString();
            json["version"] = file.Version;
            return json;
        }
    }

    private static Dictionary<DocumentUri, string?> PreviousIdsIn(JToken parameters)
    {
        var ids = new Dictionary<DocumentUri, string?>();
        foreach (var previous in parameters.SelectTokens("previousResultIds[*]"))
            if (UriSpellings.Parse((string?)previous["uri"]) is { } uri) ids[uri] = (string?)previous["value"];
        return ids;
    }

    private static DiagnosticReport ReportOn(CorpusFileReview file) =>
        new(FindingDiagnostics.For(file.Document.Review, file.Document.Uri));

    private static DiagnosticReport ReportOn(UncheckedFile file) => new([Refusals.Unreadable(file.Reason)]);

    /// <summary>Those in use, those of the workspace folders, and the corpora inside them.</summary>
    private async Task<List<OpenCorpus>> CorporaAsync(CancellationToken cancellation)
    {
        var found = corpora.All.Union(client.Folders.Paths.Select(corpora.OfFolder)).ToList();
        for (var index = 0; index < found.Count; index++)
        {
            await found[index].ScanAsync().WaitAsync(cancellation);
            found = [.. found.Union(found[index].Scan.InnerCorpora.Select(inner => corpora.OfFolder(inner.Root)))];
        }

        return found;
    }

    private async Task<DiagnosticReport> OfClosedAsync(DocumentUri uri, CancellationToken cancellation)
    {
        var path = UriSpellings.PathOf(uri);
        if (!File.Exists(path) || corpora.OfFile(path) is not { } corpus) return new([]);
        await corpus.ScanAsync().WaitAsync(cancellation);
        if (await reviews.OneAsync(corpus, uri) is { } file) return ReportOn(file);
        return corpus.Scan.Unreadable.FirstOrDefault(other => PathStyle.Native.Equals(other.Path, path)) is { } unread
            ? ReportOn(unread)
            : new([]);
    }

    private async Task<Dictionary<string, DiagnosticReport>> OfClosedFilesAsync(OpenCorpus corpus, CancellationToken cancellation)
    {
        var reports = new Dictionary<string, DiagnosticReport>();
        var unread = await reviews.ForEachClosedAsync(
            corpus,
            (saved, basis) =>
            {
                if (!_kept.TryGetValue(saved, out var kept) || kept.Basis != basis)
                    _kept.AddOrUpdate(saved, kept = new(basis, ReportOn(reviews.ReviewOf(saved, corpus, basis))));
                reports[saved.Path] = kept.Report;
            },
            cancellation);
        foreach (var file in unread) reports[file.Path] = ReportOn(file);
        return reports;
    }

    private sealed record KeptReport(ClosedBasis Basis, DiagnosticReport Report);
}

using NerLsp.Corpus.Passages;
using NerLsp.Lsp.Client;
using NerLsp.Review.Findings;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Reviewing;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Documents;

/// <summary>One version of a document with its review. It never changes, so any thread may read it.</summary>
/// <param name="Version">Null for a file that is not open.</param>
internal sealed record ReviewedVersion(
    DocumentUri Uri, int? Version, FileReview Review, OpenCorpus? Corpus, StandoffText? Standoff)
{
    public AnnotatedFile File => Review.File;

    /// <summary>The document that edits go to.</summary>
    public DocumentUri EditedUri => Standoff is null ? Uri : UriSpellings.OfPath(Standoff.Path);

    public int? EditedVersion => Standoff is null ? Version : Standoff.Version;
}

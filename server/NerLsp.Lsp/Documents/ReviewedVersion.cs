using NerLsp.Lsp.Corpora;
using NerLsp.Review;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Documents;

/// <summary>One version of a document with its review. It never changes, so any thread may read it.</summary>
internal sealed record ReviewedVersion(DocumentUri Uri, int? Version, DocumentReview Review, OpenCorpus? Corpus);

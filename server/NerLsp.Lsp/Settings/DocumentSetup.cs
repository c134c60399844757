using NerLsp.Lsp.Corpora;
using NerLsp.Review;
using NerLsp.Review.Configuration;

namespace NerLsp.Lsp.Settings;

/// <summary>How one document is reviewed. It stays equal while no setting, config, model or decision changes.</summary>
internal sealed record DocumentSetup(CorpusConfig Config, ReviewOptions Options, bool IsExcluded, OpenCorpus? Corpus = null);

using NerLsp.Tagging.Models;

namespace NerLsp.Tagging.Decoding;

/// <summary>One tagger for each model of a run, so that its caches serve all files.</summary>
internal sealed class Taggers
{
    private readonly Dictionary<Model, Tagger> _taggers = new(ReferenceEqualityComparer.Instance);

    public Tagger For(Model model) => _taggers.TryGetValue(model, out var known) ? known : _taggers[model] = new(model);
}

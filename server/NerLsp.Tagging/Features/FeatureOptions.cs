namespace NerLsp.Tagging.Features;

internal sealed record FeatureOptions
{
    /// <summary>The templates taken one token at a time, each with its window: 1, 3 or 5 tokens.</summary>
    public Dictionary<Template, int> Unigrams { get; set; } = [];

    /// <summary>The templates taken for two neighbours together, each with its window: 3 or 5 tokens.</summary>
    public Dictionary<Template, int> Bigrams { get; set; } = [];

    /// <summary>Each is a <see cref="Conjunction"/>.</summary>
    public List<string> Conjunctions { get; set; } = [];

    /// <summary>Groups of conjunctions that training tries in turn, and keeps if they help on held-out sentences.</summary>
    public List<List<string>> Candidates { get; set; } = [];

    /// <summary>Features are hashed into two to the power of this many keys.</summary>
    public int HashBits { get; set; } = 32;

    public PatternOptions Patterns { get; set; } = new();

    /// <summary>Bigrams that occur less often are left out.</summary>
    public int MinCount { get; set; } = 2;

    /// <summary>The most features that a model keeps. The weakest go first.</summary>
    public int MaxCount { get; set; } = 200_000;
}

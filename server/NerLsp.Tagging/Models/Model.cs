using NerLsp.Crf;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Lexicons;

namespace NerLsp.Tagging.Models;

/// <summary>
/// A trained model. It never changes, so threads can share it; each needs its own <see cref="Decoding.Tagger"/>.
/// </summary>
/// <param name="Name">A shipped model's name, or the path that it was read from.</param>
/// <param name="Types">As the training corpus spells them.</param>
internal sealed record Model(string Name, Recipe Recipe, IReadOnlyList<string> Types, IReadOnlyList<Chain> Chains)
{
    public Calibration Calibration { get; init; } = Calibration.None;

    public Lexicon Lexicon { get; init; } = Lexicon.Empty;

    public CorpusLists CorpusLists { get; init; } = CorpusLists.Empty;

    /// <summary>In a bidirectional model, the types that come from the backward chain.</summary>
    public int[] BackwardTypes { get; init; } = [];

    /// <summary>A model whose predictions this one takes as features.</summary>
    public Model? Teacher { get; init; }

    /// <summary>A hash of each training sentence, sorted. On these the model's word is no evidence.</summary>
    public uint[] SeenSentences { get; init; } = [];

    public bool HasSeen(uint sentenceHash) => Array.BinarySearch(SeenSentences, sentenceHash) >= 0;

    /// <summary>The highest level that it can tag.</summary>
    public int Depth => Chains[^1].Role.HighestLevel;
}

/// <summary>One trained sequence model.</summary>
internal sealed record Chain(ChainRole Role, JointLabels Labels, QuantizedWeights Weights, Transitions Transitions)
{
    /// <summary>Those of its <see cref="SplitTagGraph"/>, if it is one.</summary>
    public float[] Factors { get; init; } = [];

    /// <summary>It lives in memory only, and is never written to a model file.</summary>
    public Overlay Overlay { get; init; } = Overlay.Empty;
}

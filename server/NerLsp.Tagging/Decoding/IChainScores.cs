using NerLsp.Tagging.Labels;

namespace NerLsp.Tagging.Decoding;

/// <summary>What one chain makes of a sentence, kept so that any annotation of it can be scored with no new decoding.</summary>
internal interface IChainScores
{
    /// <summary>Whether training has seen each label that these mentions need.</summary>
    bool CanExpress(IReadOnlyList<Mention> mentions);

    /// <summary>The log-probability of an annotation, up to a constant of the sentence.</summary>
    /// <param name="mentions">Well nested and in reading order.</param>
    double Of(IReadOnlyList<Mention> mentions);

    /// <summary>Finds each item's label in an annotation. It is negative for an item that the chain says nothing about.</summary>
    void Label(IReadOnlyList<Mention> annotation, Span<int> labels);
}

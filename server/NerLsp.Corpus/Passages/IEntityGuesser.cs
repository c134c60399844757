using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>An entity that a model gives a chance, with its calibrated probability.</summary>
internal readonly record struct Prediction(TextRange Span, string Type, double Probability);

/// <summary>What a format may ask of a model, to repair or complete a tag. The most probable answer comes first.</summary>
internal interface IEntityGuesser
{
    /// <summary>The entities of the sentence at an offset, among those whose words fit.</summary>
    IEnumerable<Prediction> Near(Passage passage, int offset, Func<TextRange, bool> fits);

    /// <summary>The entities after some words, as if those were not there.</summary>
    IEnumerable<Prediction> Without(Place place);
}

/// <param name="Words">Those of <paramref name="Guess"/>, quoted.</param>
/// <param name="Closing">The closing tag after them.</param>
internal sealed record Completion(string Label, TextEdit Edit, Prediction? Guess, string? Words, TextEdit? Closing = null);

using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Signals;

/// <summary>
/// One model's possible entities in a sentence, with the corpus's type numbers, or -1 for a type that it lacks.
/// </summary>
internal sealed class Opinion(PossibleMention[] possible)
{
    /// <summary>The most probable first.</summary>
    public PossibleMention[] Possible => possible;

    public double Of(Mention mention) => Sum(other => other == mention);

    public double OfAnyType(TokenRange words) => Sum(other => other.Tokens == words);

    public double OfOtherType(Mention mention) => Sum(other => other.Tokens == mention.Tokens && other.Type != mention.Type);

    /// <summary>The probability that a token is in some entity.</summary>
    public double Covering(int token) => Sum(other => other.Start <= token && token < other.End);

    public double MeanCovering(TokenRange words) => Enumerable.Range(words.Start, words.Length).Average(Covering);

    public double Sum(Func<Mention, bool> isWanted)
    {
        var sum = 0.0;
        foreach (var (mention, marginal) in possible)
        {
            if (isWanted(mention)) sum += marginal;
        }

        return Math.Min(1, (float)sum);
    }
}

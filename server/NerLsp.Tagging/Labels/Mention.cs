using NerLsp.Corpus.Text;

namespace NerLsp.Tagging.Labels;

/// <summary>An entity within a sentence: a half-open range of tokens, and an index into the model's types.</summary>
internal readonly record struct Mention(int Start, int End, int Type)
{
    public TokenRange Tokens => new(Start, End);

    /// <summary>Reading order: by start, and outer before inner.</summary>
    public static int Compare(Mention left, Mention right) =>
        left.Start != right.Start ? left.Start - right.Start : right.End - left.End;
}

using NerLsp.Corpus.Text;

namespace NerLsp.Review.Evidence;

/// <summary>
/// How some words are tagged at one place. Places are compared only if they stand inside the same type, since a
/// name that is tagged alone is rightly untagged inside a longer one.
/// </summary>
/// <param name="Type">The key of the type on exactly these words, or null.</param>
/// <param name="Inside">The key of the type around them, or null.</param>
internal readonly record struct Treatment(string? Type, string? Inside)
{
    /// <summary>Stands for <see cref="Inside"/> where a tag starts or ends within the words.</summary>
    public const string Crossed = "";

    /// <param name="tags">Those of the sentence, in reading order.</param>
    public static Treatment Of(TokenRange words, ReadOnlySpan<TokenTag> tags)
    {
        var treatment = default(Treatment);
        foreach (var tag in tags)
        {
            if (tag.Tokens.Start >= words.End) break;
            if (tag.Tokens == words) treatment = treatment with { Type = treatment.Type ?? tag.Type };
            else if (tag.Tokens.Contains(words)) treatment = treatment with { Inside = tag.Type };
            else if (tag.Tokens.Crosses(words)) return new(null, Crossed);
        }

        return treatment;
    }
}

/// <param name="Type">The key of its type.</param>
internal readonly record struct TokenTag(TokenRange Tokens, string Type);

using NerLsp.Corpus.Text;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Judging;

/// <summary>What a file says about one sentence, in tokens.</summary>
internal sealed class GivenTags
{
    /// <summary>The tags that the model can judge, in reading order.</summary>
    public List<Mention> Mentions { get; } = [];

    /// <summary>Those of them that may be right even where the model sees nothing.</summary>
    public List<Mention> Optional { get; } = [];

    /// <summary>Those of them that allow several types, of which the model's likeliest stands here.</summary>
    public List<Mention> Hedged { get; } = [];

    /// <summary>Tokens under tags that the model cannot judge, such as those of a type that it does not know.</summary>
    public List<TokenRange> Opaque { get; } = [];

    /// <summary>Its mentions say all that there is to say.</summary>
    public bool IsPlain => Optional.Count + Hedged.Count + Opaque.Count == 0;

    public static GivenTags Of(IEnumerable<Mention> mentions)
    {
        var tags = new GivenTags();
        tags.Mentions.AddRange(mentions);
        return tags;
    }
}

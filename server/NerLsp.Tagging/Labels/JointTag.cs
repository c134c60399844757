using NerLsp.Corpus;

namespace NerLsp.Tagging.Labels;

/// <summary>
/// A token's tags at every level, such as B-LOC+I-ORG, packed sixteen bits to a level. Level 0 is the innermost.
/// </summary>
internal readonly record struct JointTag(UInt128 Bits)
{
    public const int MaxLevels = 8;

    public int Depth => (128 - (int)UInt128.LeadingZeroCount(Bits) + 15) / 16;

    public LevelTag this[int level]
    {
        get
        {
            var bits = (ushort)(Bits >> (16 * level));
            return new((Position)(bits & 7), bits >> 3);
        }
    }

    /// <summary>The tags of a sentence. Mentions above <see cref="MaxLevels"/> are left out.</summary>
    /// <param name="mentions">Well nested and in reading order.</param>
    public static void Encode(IReadOnlyList<Mention> mentions, LabelScheme scheme, Span<JointTag> tags)
    {
        tags.Clear();
        var levels = Nesting.Levels(mentions, mention => mention.Tokens);
        for (var index = 0; index < levels.Length; index++)
        {
            var mention = mentions[index];
            for (var token = mention.Start; token < mention.End && levels[index] <= MaxLevels; token++)
                tags[token] = tags[token].With(levels[index] - 1, LevelTag.Of(mention, token, scheme));
        }
    }

    /// <summary>Whether one tag can follow another with every entity whole and none crossing another.</summary>
    public static bool MayFollow(JointTag before, JointTag after, LabelScheme scheme)
    {
        var innerContinues = false;
        for (var level = 0; level < Math.Max(before.Depth, after.Depth); level++)
        {
            var (left, right) = (before[level], after[level]);
            var isOpen = !left.IsOutside && !left.Ends;
            if (right.Continues && (!isOpen || left.Type != right.Type)) return false;
            if (!right.Continues && isOpen && scheme == LabelScheme.Bilou) return false;
            if (innerContinues && !right.Continues && !(left.IsOutside && right.IsOutside)) return false;
            innerContinues |= right.Continues;
        }

        return true;
    }

    public bool IsValid(int typeCount)
    {
        for (var level = 0; level < Depth; level++)
            if (this[level].Position > Position.Unit || this[level].Type >= (this[level].IsOutside ? 1 : typeCount)) return false;
        return true;
    }

    public JointTag With(int level, LevelTag tag) =>
        new(Bits | ((UInt128)(uint)((tag.Type << 3) | (int)tag.Position) << (16 * level)));
}

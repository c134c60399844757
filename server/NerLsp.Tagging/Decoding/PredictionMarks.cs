using NerLsp.Corpus;
using NerLsp.Tagging.Labels;

namespace NerLsp.Tagging.Decoding;

/// <summary>
/// One model's reading as features for another. A token's mark has a byte for each of these: its tag in the outermost
/// and in an inner entity, its position alone, the type with how sure the model is, and the likeliest entity that was not chosen.
/// </summary>
internal static class PredictionMarks
{
    private const int TypeCount = 32;
    private const float LeastRunnerUp = 0.05f;

    public static void Mark(List<Mention> best, PossibleMention[] candidates, Span<ulong> marks)
    {
        // The last byte says "no entity", so that this too is something to learn from.
        marks.Fill(ulong.MaxValue << 56);
        var parents = Nesting.Parents(best, mention => mention.Tokens);
        foreach (var (mention, parent) in best.Zip(parents))
        {
            var marginal = Array.Find(candidates, candidate => candidate.Mention == mention).Marginal;
            var sureness = marginal > 0.98 ? 3 : marginal > 0.8 ? 2 : 1;
            for (var token = mention.Start; token < mention.End; token++)
            {
                var tag = ByteOf(mention, token);
                marks[token] = parent >= 0
                    ? (marks[token] & ~0xFF00UL) | (tag << 8)
                    : tag | ((tag & 7) << 16) | ((ulong)(((mention.Type % TypeCount) << 3) | sureness) << 24);
            }
        }

        foreach (
            var (mention, _) in candidates.Where(candidate =>
                candidate.Marginal >= LeastRunnerUp && !best.Contains(candidate.Mention)))
        {
            for (var token = mention.Start; token < mention.End; token++)
                if ((byte)(marks[token] >> 32) == 0) marks[token] |= ByteOf(mention, token) << 32;
        }
    }

    private static ulong ByteOf(Mention mention, int token) =>
        (uint)((mention.Type % TypeCount) << 3) | (ulong)LevelTag.Of(mention, token, LabelScheme.Bilou).Position;
}

using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>The faults that well-paired tags can still have: doubling and padding.</summary>
internal static class EntityChecks
{
    /// <param name="whole">Given for a section.</param>
    public static PaddingCounts Run(
        string source, List<TagPair> entities, TypeNames types, WholeFile? whole, List<SyntaxFault> faults)
    {
        FindDuplicates(entities, types, faults);
        return FindPadding(source, entities, whole, faults);
    }

    private static void FindDuplicates(List<TagPair> entities, TypeNames types, List<SyntaxFault> faults)
    {
        var reported = new HashSet<TagPair>();
        foreach (var inner in entities)
        {
            if (inner.Parent is not { } outer || outer.Span != inner.Span || inner.Type.Length == 0) continue;
            if (!types.AreSame(outer.Type, inner.Type)) continue;
            var outerSaysLess = outer.Open.Tag.Text.Length < inner.Open.Tag.Text.Length && !reported.Contains(outer);
            var needless = outerSaysLess ? outer : inner;
            reported.Add(needless);
            faults.Add(new SyntaxFault.Duplicate(needless));
            inner.IsFaulty = outer.IsFaulty = true;
        }
    }

    private static PaddingCounts FindPadding(string source, List<TagPair> entities, WholeFile? whole, List<SyntaxFault> faults)
    {
        var padded = new List<SyntaxFault.Padded>();
        foreach (var entity in entities.Where(entity => entity.Open.Tag.Form != TagForm.OpenNlp))
        {
            if (!char.IsWhiteSpace(source[entity.Open.End]) && !char.IsWhiteSpace(source[entity.Close.Start - 1])) continue;
            var content = new FileRange(entity.Open.End, entity.Close.Start);
            if (entity.Open.Tag.Form == TagForm.Tei && content.In(source).Contains('\n')) continue;
            var trimmed = content.TrimmedIn(source);
            padded.Add(new(entity, new(content.Start, trimmed.Start), new(trimmed.End, content.End)));
        }

        var counts = new PaddingCounts(
            padded.Count(fault => !fault.Before.IsEmpty), padded.Count(fault => !fault.After.IsEmpty), entities.Count);
        var (padsBefore, padsAfter) = (whole is null ? counts : PaddingCounts.In(whole.Census)).Habit;
        foreach (var fault in padded)
        {
            var before = padsBefore ? default : fault.Before;
            var after = padsAfter ? default : fault.After;
            if (!fault.Pair.IsFaulty && !(before.IsEmpty && after.IsEmpty))
                faults.Add(fault with { Before = before, After = after });
        }
        return counts;
    }
}

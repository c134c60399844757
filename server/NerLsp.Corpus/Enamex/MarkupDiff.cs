using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

internal static class MarkupDiff
{
    /// <summary>The edits that turn one document into another with the same text and other tags.</summary>
    public static List<TextEdit> Between(EnamexDocument before, EnamexDocument after)
    {
        var (old, fresh) = (MarkupByPlace(before), MarkupByPlace(after));
        var edits = new List<TextEdit>();
        foreach (var place in old.Keys.Union(fresh.Keys).Order())
        {
            var range = old.TryGetValue(place, out var known)
                ? known
                : TextRange.At(place == 0 ? 0 : before.Plain.ToSource(new(place - 1, place)).End);
            var markup = fresh.GetValueOrDefault(place).In(after.Source);
            if (!range.In(before.Source).SequenceEqual(markup)) edits.Add(new(range, markup.ToString()));
        }

        return edits;
    }

    private static Dictionary<int, TextRange> MarkupByPlace(EnamexDocument document) => document.Markup
        .GroupBy(markup => markup.PlainOffset)
        .ToDictionary(group => group.Key, group => new TextRange(group.First().Start, group.Last().End));
}

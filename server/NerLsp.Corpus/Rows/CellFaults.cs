using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>Cells that are no tags, or tags such as <c>I-O</c>.</summary>
internal static partial class CellFaults
{
    public static bool HasBadTag(RowTag[] tags) => Array.Exists(tags, IsBad);

    public static IEnumerable<Fault> In(RowFile file, RowPassage source)
    {
        for (var row = 0; row < source.Rows.Count; row++)
        {
            var tags = source.Rows[row].Tags;
            for (var level = 0; level < tags.Length; level++)
            {
                if (IsBad(tags[level])) yield return FaultAt(file, source, row, level);
            }
        }
    }

    private static bool IsBad(RowTag tag) => tag == RowTag.Unreadable || tag == RowTag.PrefixedOutside;

    private static PlainFault FaultAt(RowFile file, RowPassage source, int index, int level)
    {
        var row = source.Rows[index];
        var range = file.RangeOfTag(row, level);
        var cell = range == row.Line ? "" : range.In(file.Text).ToString();
        var words = source.PlaceOf(new(index, index + 1));
        var isOutside = row.Tags[level] == RowTag.PrefixedOutside;
        var message = isOutside ? $"{Excerpt.Of(cell)} on {words.Quoted} is read as O here, but other tools take O for a type"
            : cell.Length == 0 ? $"{words.Quoted} has no tag, not even O"
            : file.Dialect.Names is null ? $"{Excerpt.Quoted(cell)} on {words.Quoted} is not a tag"
            : $"{Excerpt.Quoted(cell)} on {words.Quoted} is not among the config's \"labels\"";
        return new(SequenceFaults.Code, range, message, Repairs) { Words = words, IsMild = isOutside };

        IEnumerable<Repair> Repairs()
        {
            var before = source.IsSentenceEdge(index) ? RowTag.Outside : source.Rows[index - 1].TagAt(level);
            var after = source.IsSentenceEdge(index + 1) ? RowTag.Outside : source.Rows[index + 1].TagAt(level);
            var goesOn = !after.IsOutside && !after.AlwaysStarts;
            var (meant, isSure) = isOutside || cell is "o" or "0" ? (RowTag.Outside, !goesOn) : Meant(file, cell);
            var types = new[] { meant?.Type, goesOn ? after.Type : null, before.Type }.Where(type => !string.IsNullOrEmpty(type));
            var choices = types.Concat(file.Types.Offered.Select(file.SpellingOf)).Select(type => Fitting(type!));
            var first = meant is { Prefix: not '?' } written ? [written] : Enumerable.Empty<RowTag>();

            foreach (var tag in first.Concat(choices).Append(RowTag.Outside).Distinct())
            {
                if (file.Dialect.Spell(tag) is not { } spelt) continue;
                var title = tag.IsOutside ? "Mark the word as no entity" : $"Change the tag to {Excerpt.Of(spelt)}";
                yield return new(title, () => file.Editor.Set(row, level, tag), isSure && tag == meant);
            }

            RowTag Fitting(string type)
            {
                var start = new RowTag('I', type).Continues(before) ? index - 1 : index;
                var end = goesOn && after.Type == type ? index + 2 : index + 1;
                return new(file.Scheme.PrefixAt(index, new(start, end), followsItsType: false), type);
            }
        }
    }

    /// <summary>The tag behind a slip such as <c>b-PER</c> or <c>B PER</c>. One with no prefix gives its type alone.</summary>
    private static (RowTag? Tag, bool IsSure) Meant(RowFile file, string cell)
    {
        if (file.Types.IsKnown(cell)) return (new('?', cell), false);
        if (Miswritten().Match(cell) is not { Success: true } match) return (null, false);

        var type = match.Groups["type"].Value;
        var isKnown = file.Types.IsKnown(type);
        return isKnown || match.Groups["hyphen"].Length > 0
            ? (new(char.ToUpperInvariant(cell[0]), type), isKnown)
            : (null, false);
    }

    [GeneratedRegex(@"^[BIESLUMbieslum](?<hyphen>\P{L}*)(?<type>\p{L}[\w.-]*)$")]
    private static partial Regex Miswritten();
}

using System.Globalization;
using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>The columns of a sample that are read as entity tags.</summary>
/// <param name="Read">The levels of one layer.</param>
/// <param name="Others">The columns of the other layers.</param>
internal sealed partial record TagColumns(int[] Read, int[] Others, TagDialect Dialect)
{
    /// <returns>Null if no column holds tags.</returns>
    /// <exception cref="InputException">The options name a column that the file lacks.</exception>
    public static TagColumns? In(ConllSample sample, FileContent content)
    {
        var labels = content.Options.Labels;
        var dialects = sample.Columns
            .Select(
                (cells, column) => MayHoldTags(sample, column) ? TagDialects.Of(cells, labels, sample.NamesTags(column)) : null)
            .ToArray();
        var found = Found(sample, dialects);
        if (found.Length == 0) return null;

        if (content.Options.Column is { } wanted)
        {
            int[] chosen = [.. wanted.Split(',', StringSplitOptions.TrimEntries).Select(name => IndexOf(sample, name, content))];
            var dialect = TagDialects.Of(sample.Columns[chosen[0]], labels, isNamed: true)
                ?? throw new InputException(content.Name, $"column {Excerpt.Of(wanted)} holds no entity tags");
            return new([.. chosen.Distinct().Order()], [.. found.Except(chosen)], dialect);
        }

        // Where a heading names the tags, another column of tags may be a feature, such as the tag of the word before.
        found = [.. found.OrderByDescending(sample.NamesTags)];
        int[] levels =
            [found[0], .. found.Skip(1).TakeWhile(column => column > found[0] && !IsLayer(sample, dialects, found[0], column))];
        return new(levels, found[levels.Length..], dialects[found[0]]!);
    }

    /// <summary>The column that seems to hold labels as numbers, if one does.</summary>
    public static int? NumbersIn(ConllSample sample) => Enumerable.Range(1, Math.Max(0, sample.Width - 1))
        .Where(column => sample.NamesTags(column) || column == sample.Width - 1)
        .Where(column => TagDialects.AreNumbers(sample.Columns[column]))
        .Cast<int?>()
        .FirstOrDefault();

    public string? NoticeFor(ConllSample sample)
    {
        return Others.Length == 0
            ? null
            : $"column {Describe(Read)} is read, and not the other layer in {Describe(Others)}; {Remedies.Column}";

        string Describe(int[] columns) =>
            string.Join(
                ", ", columns.Select(column => sample.NameOf(column) is [_, ..] name ? Excerpt.Of(name) : $"{column + 1}"));
    }

    private static bool MayHoldTags(ConllSample sample, int column) =>
        !sample.NamesTokens(column) && (!TagDialects.AreNumbers(sample.Columns[column]) || column == NumbersIn(sample));

    private static int[] Found(ConllSample sample, TagDialect?[] dialects)
    {
        var tagged = Enumerable.Range(0, dialects.Length).Where(column => dialects[column] is not null).ToList();

        // The tag stands first only if no other column has any. Lines of verse can start with an O too.
        if (tagged is [0, ..] && !StandsFirst()) tagged.RemoveAt(0);
        tagged.RemoveAll(column => column >= sample.Width && !IsRaggedLevel(column));

        var plain = tagged.FindAll(column => dialects[column]!.IsUnmistakable);
        if (!plain.Exists(HasEntities) && tagged.Except(plain).ToArray() is [_, ..] bare)
            return bare;

        // Levels fill from the left, so a column of O before the first entities is some other annotation.
        var isFirstNamed = plain is [var first, ..] && sample.NamesTags(first);
        return [.. plain.Skip(isFirstNamed ? 0 : Math.Max(0, plain.FindIndex(HasEntities)))];

        bool StandsFirst() => HasEntities(0)
            ? !tagged.Skip(1).Any(HasEntities) && (dialects[0]!.IsUnmistakable || TagDialects.HasUsualType(sample.Columns[0]))
            : tagged.Count == 1 && sample.Syntax.Separator == '\t';

        bool HasEntities(int column) => TagDialects.Typed(sample.Columns[column], dialects[column]!) > 0;

        // In most rows there is no such cell. Where there is, it may be the tag of a token that holds a space.
        bool IsRaggedLevel(int column)
        {
            var (cells, dialect) = (sample.Columns[column], dialects[column]!);
            if (column == 0 || !dialect.IsUnmistakable || !HasEntities(column)) return false;
            if (dialects[column - 1] is not { } before)
                return column == sample.Width && sample.Syntax.Separator != ' '
                    || (column == 1 && TagDialects.HasUsualType(cells));
            return cells.InOrder.Zip(sample.Columns[column - 1].InOrder)
                .Any(row => row.First.Length > 2 && before.Parse(row.Second) is not null && !TagDialects.IsChunk(row.Second));
        }
    }

    private static bool IsLayer(ConllSample sample, TagDialect?[] dialects, int first, int other) =>
        !dialects[first]!.IsUnmistakable
        || LayerName().IsMatch(sample.NameOf(other))
        || TagLayers.AreLayers(sample.Columns[first].TagsBy(dialects[first]!), sample.Columns[other].TagsBy(dialects[other]!));

    private static int IndexOf(ConllSample sample, string name, FileContent content)
    {
        var index = int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number - 1
            : sample.Names.ToList().FindIndex(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
        return index >= 0 && index < sample.Columns.Count
            ? index
            : throw new InputException(content.Name, $"it has no column {Excerpt.Quoted(name)}");
    }

    [GeneratedRegex("^NE-|coarse|fine|gold|pred|prev|next", RegexOptions.IgnoreCase)]
    private static partial Regex LayerName();
}

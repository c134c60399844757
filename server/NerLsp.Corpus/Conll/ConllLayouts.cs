using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Works out the layout that a file's rows show.</summary>
internal static class ConllLayouts
{
    /// <returns>Null if no column holds tags.</returns>
    public static ConllLayout? Of(ConllSample sample, FileContent content)
    {
        if (sample.Rows == 0) return null;
        if (MiscAttribute.LayoutOf(sample, content.Options) is { } ofTreebank) return ofTreebank;
        if (TagColumns.In(sample, content) is not { } tags || TokenColumnOf(sample, tags) is not { } token) return null;

        var tokens = sample.Columns[token];
        if (!tags.Dialect.IsUnmistakable && !HoldsWords(sample, token)) return null;
        return new(sample.Syntax, Math.Max(sample.Width, token + 1), token, tags.Read, tags.Dialect)
        {
            Outsides = Array.ConvertAll(tags.Read, column => OutsideOf(sample.Columns[column], tags.Dialect)),
            Head = sample.Head,
            TokenPrefix = PrefixOf(tokens),
            SentenceColumns = [.. Enumerable.Range(0, sample.Width).Except([token, .. tags.Read, .. tags.Others])
                .Where(column => MarksSentences(sample, column, token))],
            MiscColumn = sample.Names.ToList().IndexOf("MISC") is >= 0 and var misc ? misc : null,
            IsNumbered = token > 0 && HoldsNumbers(sample.Columns[0]) && !Repeats(sample.Columns[0]),
            IsOneCharacterALine = tokens.ShareOf(IsSeveralCharacters) <= 0.02
                && tokens.ShareOf(cell => cell is [var first, ..] && Scripts.IsUnspaced(first)) > 0,
            HasPartsOfSpeech = tags.Read[0] > token + 1
                && !tags.Others.Contains(token + 1)
                && HoldsPartsOfSpeech(sample.Columns[token + 1]),
            Notice = content.Options.Column is null ? tags.NoticeFor(sample) : null,
        };

        static bool IsSeveralCharacters(string cell) => cell.Length > 1 && cell.Length > (char.IsSurrogate(cell[0]) ? 2 : 1);
    }

    /// <summary>A table of sentences with a class for each has a column of labels too.</summary>
    public static bool HoldsWords(ConllSample sample, int column) => sample.IsRegular
        && sample.Columns[column].ShareOf(cell => cell.Length > 30 || cell.Count(' ') > 1) < 0.1
        && sample.Columns[column].ShareOf(cell => cell.Any(char.IsLetter)) > 0.3;

    public static bool HoldsNumbers(ColumnCells cells) =>
        cells.ShareOf(
            cell => cell is [>= '0' and <= '9', ..] && cell.All(sign => sign is (>= '0' and <= '9') or '-' or '.')) > 0.9;

    private static int? TokenColumnOf(ConllSample sample, TagColumns tags)
    {
        var free = Enumerable.Range(0, sample.Width).Except([.. tags.Read, .. tags.Others]).ToList();
        if (free.Exists(sample.NamesTokens))
            return free.Where(sample.NamesTokens).MinBy(column => Repeats(sample.Columns[column]));
        if (free.Count == 0) return null;

        var beforeTags = tags.Read[0] > free[0] ? free.FindAll(column => column < tags.Read[0]) : free;
        var varied = beforeTags.Where(column => !HoldsNumbers(sample.Columns[column]) && !Repeats(sample.Columns[column]));
        return varied.OrderBy(column => HoldsCodes(sample.Columns[column])).FirstOrDefault(Fallback());

        int Fallback() => beforeTags is [0, 1, ..] && HoldsNumbers(sample.Columns[0]) ? 1 : free[0];
    }

    /// <summary>Parts of speech may stand before the token. Words in capitals are far more varied than those.</summary>
    private static bool HoldsCodes(ColumnCells cells) =>
        cells.Counts.Count <= 100
            && cells.ShareOf(
                cell => cell.Length <= 5 && cell.All(letter => char.IsAscii(letter) && !char.IsLower(letter))) > 0.95;

    /// <summary>WikiANN has its language before each token, as in <c>en:Oslo</c>.</summary>
    private static string PrefixOf(ColumnCells tokens) =>
        tokens.InOrder is [var first, _, ..] && first[..(first.IndexOf(':') + 1)] is { Length: > 2 } prefix
        && tokens.ShareOf(token => token.StartsWith(prefix, StringComparison.Ordinal)) == 1
            ? prefix
            : "";

    private static bool MarksSentences(ConllSample sample, int column, int token) =>
        sample.NameOf(column).Contains("sent", StringComparison.OrdinalIgnoreCase)
            ? !sample.NameOf(column).Contains("sentiment", StringComparison.OrdinalIgnoreCase) && Repeats(sample.Columns[column])
            : column < token && Repeats(sample.Columns[column]);

    /// <summary>Whether most cells are blank, or the same as the one above.</summary>
    private static bool Repeats(ColumnCells cells) =>
        cells.InOrder.Skip(1)
            .Zip(cells.InOrder)
            .Count(pair => pair.First == "" || pair.First == pair.Second) * 2 >= cells.InOrder.Count
        && cells.InOrder.Count > 2;

    private static string? OutsideOf(ColumnCells cells, TagDialect dialect)
    {
        if (dialect.Names is not null) return dialect.Spell(RowTag.Outside);
        var commonest = new[] { dialect.Outside, "O", "_", "-", "" }.MaxBy(cells.Counts.GetValueOrDefault)!;
        return commonest == "" && cells.Absent * 2 > cells.Counts.GetValueOrDefault("") ? null : commonest;
    }

    private static bool HoldsPartsOfSpeech(ColumnCells cells) =>
        cells.Counts.Count <= 100 && cells.ShareOf(cell => cell is [>= 'A' and <= 'Z', ..] and { Length: <= 8 }) > 0.6;
}

using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Formats.Conll;

/// <summary>Which columns of a CoNLL file hold the token and the entity tags, as its rows show.</summary>
/// <param name="Width">The number of fields that most rows have.</param>
internal sealed partial record ConllLayout(
    bool UsesTabs, int Width, int TokenColumn, int[] TagColumns, bool IsOneCharacterALine, bool HasPartsOfSpeech)
{
    private const int SampleRows = 20_000;
    private const int DetectionRows = 200;

    // Phrase chunks are written like entities, and stand beside them in CoNLL-2003 and VLSP 2016.
    private static readonly string[] ChunkTypes = ["NP", "VP", "PP", "AP", "RP", "QP", "ADJP", "ADVP", "SBAR", "NC", "VC", "PC"];

    /// <summary>Whether a text is columns of tokens and tags, even in a form that cannot be read, such as with commas.</summary>
    public static bool Recognizes(string text) =>
        SampleWithTags(text) is { } lines
        && (IsTable(lines) || (lines.Count > 2 && lines.Count(EndsInTag().IsMatch) * 2 >= lines.Count));

    /// <summary>Whether a text is columns that can be read.</summary>
    public static bool Holds(string text) => SampleWithTags(text) is { } lines && IsTable(lines);

    /// <returns>Null if no column holds tags.</returns>
    public static ConllLayout? Of(string text) => Of(Sample(text, SampleRows));

    // The editor asks at each keystroke, so prose must be turned away before its lines are split.
    private static List<string>? SampleWithTags(string text)
    {
        if (text.AsSpan(0, Math.Min(text.Length, 1 << 16)).Contains("<ENAMEX", StringComparison.OrdinalIgnoreCase)) return null;
        var lines = Sample(text, DetectionRows);
        return lines.Exists(HasTag().IsMatch) ? lines : null;
    }

    // In a single sentence, a word such as "O" would pass for a whole column of tags.
    private static bool IsTable(List<string> lines) =>
        Of(lines) is { } layout && (lines.Count > 1 || layout.UsesTabs || layout.Width == 2);

    private static List<string> Sample(string text, int rows)
    {
        var lines = new List<string>();
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (!line.IsWhiteSpace() && line[0] != '#' && !IsBoundary(line))
                lines.Add(line[..Math.Min(line.Length, 1000)].ToString());
            if (lines.Count == rows) break;
        }

        return lines;
    }

    private static ConllLayout? Of(List<string> lines)
    {
        if (lines.Count == 0) return null;
        var usesTabs = lines.Count(line => line.Trim().Contains('\t')) * 2 > lines.Count;
        var rows = lines.ConvertAll(line => Split(line, usesTabs));
        var width = rows.CountBy(row => row.Length).MaxBy(pair => pair.Value).Key;
        var isNumbered = width > 2
            && rows.Count(row => row.Length > 0 && row[0].Length > 0 && row[0].All(char.IsAsciiDigit)) > 0.9 * rows.Count;
        var token = isNumbered ? 1 : 0;
        int[] tagColumns =
        [
            .. Enumerable.Range(0, Math.Min(width, 32)).Skip(token + 1).Where(column => HoldsEntityTags(rows, column)),
        ];
        var singles = rows.Count(row => row.Length <= token || row[token].EnumerateRunes().Count() <= 1);
        var isByCharacter =
            singles >= 0.98 * rows.Count && rows.Exists(row => row.Length > token && row[token].Any(Scripts.IsUnspaced));
        return tagColumns.Length == 0
            ? null
            : new(
                usesTabs,
                width,
                token,
                tagColumns,
                isByCharacter,
                tagColumns[0] > token + 1 && HoldsPartsOfSpeech(rows, token + 1));
    }

    /// <summary><c>-DOCSTART-</c>, and markup on a line of its own such as the <c>&lt;s&gt;</c> of VLSP 2016.</summary>
    public static bool IsBoundary(ReadOnlySpan<char> line) =>
        line.TrimStart().StartsWith("-DOCSTART-") || MarkupLine().IsMatch(line.Trim());

    /// <returns>A row's fields. A token that is a space, or holds some, stays one field.</returns>
    public string[] FieldsOf(string line)
    {
        var fields = Split(line, UsesTabs && line.Trim(' ').Contains('\t'));
        if (TokenColumn > 0 || fields.Length == Width) return fields;
        if (fields.Length == Width - 1 && char.IsWhiteSpace(line[0])) return ["", .. fields];
        var surplus = fields.Length - Width;
        return surplus > 0 && !line.Contains('\t')
            ? [string.Join(' ', fields[..(surplus + 1)]), .. fields[(surplus + 1)..]]
            : fields;
    }

    /// <summary>
    /// The field after the token, where that is no tag and looks like <c>NNP</c> or <c>Np</c>. Punctuation is often its
    /// own tag.
    /// </summary>
    public string? PartOfSpeechIn(string[] fields) =>
        !HasPartsOfSpeech || fields.Length <= TokenColumn + 1 ? null
        : fields[TokenColumn + 1] is [var first, ..] and var tag && char.IsAsciiLetter(first) && TypeNames.CanBeWritten(tag) ? tag
        : "PUNCT";

    private static bool HoldsPartsOfSpeech(List<string[]> rows, int column) =>
        rows.Count(row => row.Length > column && row[column] is [>= 'A' and <= 'Z', ..] and { Length: <= 8 }) > 0.6 * rows.Count
        && rows.Select(row => row.ElementAtOrDefault(column)).Distinct().Count() <= 100;

    private static string[] Split(string line, bool atTabs) => atTabs
        ? line.TrimEnd().Split('\t', StringSplitOptions.TrimEntries)
        : line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static bool HoldsEntityTags(List<string[]> rows, int column)
    {
        var tags = rows.Where(row => row.Length > column)
            .Select(row => ConllTag.Parse(row[column]))
            .OfType<ConllTag[]>()
            .ToList();
        var types = tags.SelectMany(levels => levels).Where(tag => !tag.IsOutside).ToList();
        return tags.Count > 0.6 * rows.Count && types.Count(tag => ChunkTypes.Contains(tag.Type)) * 2 <= types.Count;
    }

    [GeneratedRegex(@"[\s,;](O(?![^\s+|])|[BIESLUM][-_]\p{L})")]
    private static partial Regex HasTag();

    [GeneratedRegex(@"^\S+([ \t]\S+){0,5}[ \t,;](O|[BIESLUM]-[A-Za-z]+)\s*$")]
    private static partial Regex EndsInTag();

    [GeneratedRegex(@"^</?[A-Za-z][^\t]*>$")]
    private static partial Regex MarkupLine();
}

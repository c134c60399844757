using System.Text.RegularExpressions;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Which columns of a file hold the token and the entity tags.</summary>
/// <param name="Width">The number of cells that most rows have.</param>
internal sealed partial record ConllLayout(CellSyntax Cells, int Width, int TokenColumn, int[] TagColumns, TagDialect Dialect)
{
    /// <summary>For each tag column, its cell for no entity. Null where such rows leave the cell out.</summary>
    public string?[] Outsides { get; init; } = ["O"];

    /// <summary>The line that names the columns, and any above it.</summary>
    public IReadOnlyList<string> Head { get; init; } = [];

    /// <summary>Columns whose value changes where a sentence starts, and else stays or is blank.</summary>
    public int[] SentenceColumns { get; init; } = [];

    /// <summary>The column of flags, such as <c>SpaceAfter=No</c>, in CoNLL-U and HIPE.</summary>
    public int? MiscColumn { get; init; }

    /// <summary>The key under which the tag stands among those flags, if it has no column of its own.</summary>
    public string? Attribute { get; init; }

    /// <summary>The first column numbers the tokens of a sentence.</summary>
    public bool IsNumbered { get; init; }

    /// <summary>What stands before each token, and is no part of it.</summary>
    public string TokenPrefix { get; init; } = "";

    public bool IsOneCharacterALine { get; init; }
    public bool HasPartsOfSpeech { get; init; }

    /// <summary>What is said about the layers that are not read.</summary>
    public string? Notice { get; init; }

    /// <summary><c>-DOCSTART-</c>, and markup on a line of its own such as the <c>&lt;s&gt;</c> of VLSP 2016.</summary>
    public static bool IsBoundary(ReadOnlySpan<char> line) =>
        IsDocumentStart(line) || (line.Trim() is ['<', ..] trimmed && MarkupLine().IsMatch(trimmed));

    public static bool IsDocumentStart(ReadOnlySpan<char> line) => line.TrimStart(" \t\"").StartsWith("-DOCSTART-");

    /// <summary>Equality, with the lists compared by their items.</summary>
    public bool IsLike(ConllLayout other) =>
        TagColumns.SequenceEqual(other.TagColumns)
        && Outsides.SequenceEqual(other.Outsides)
        && Head.SequenceEqual(other.Head)
        && SentenceColumns.SequenceEqual(other.SentenceColumns)
        && this == other with { TagColumns = TagColumns, Outsides = Outsides, Head = Head, SentenceColumns = SentenceColumns };

    /// <summary>A row's cells, each at the index of its column, also where the row has more or fewer than the others.</summary>
    public void Split(string text, FileRange line, List<FileRange> cells)
    {
        Cells.Split(text, line, cells);
        if (cells.Count == Width || Attribute is not null) return;

        var separator = Cells.SeparatorIn(line.In(text));
        var count = cells.FindLastIndex(cell => !cell.IsEmpty) + 1;
        var surplus = count - Width;
        var isTokenASpace = separator == ' ' && TokenColumn == 0 && surplus == -1 && char.IsWhiteSpace(text[line.Start]);
        if (isTokenASpace && IsTag(text, cells, TagColumns[0] - 1)) cells.Insert(0, FileRange.At(line.Start));
        else if (TagColumns[0] < TokenColumn) JoinTokenAtEnd(cells, separator);
        else if (IsTag(text, cells, TagColumns[0]) && !IsShiftedChunk(text, cells, surplus))
            JoinTypeWithSpaces(text, cells, separator);
        else if (TagColumns[0] + surplus > TokenColumn && IsTag(text, cells, TagColumns[0] + surplus))
            Realign(cells, surplus, separator);
        else if (separator == ' ' && surplus > 0 && TagColumns[^1] == Width - 1) Join(cells, Width - 1, surplus);
    }

    /// <summary>The cell after the token, if it looks like <c>NNP</c> or <c>Np</c>. Punctuation is often its own tag.</summary>
    public string? PartOfSpeechIn(string text, FileRange line)
    {
        var cells = new List<FileRange>();
        Split(text, line, cells);
        if (cells.Count <= TokenColumn + 1) return null;
        var tag = cells[TokenColumn + 1].In(text).ToString();
        return tag is [var first, ..] && char.IsAsciiLetter(first) && TypeNames.CanBeWritten(tag) ? tag : "PUNCT";
    }

    /// <summary>Whether a cell is a tag that could be nothing else.</summary>
    public bool IsTag(string text, List<FileRange> cells, int column) =>
        column >= 0 && column < cells.Count && cells[column].In(text) is not ("" or "_" or "-") and var cell
        && Dialect.Parse(cell.ToString()) is { } tags
        && (Dialect.Shape != TagShape.TypeOnly || tags[0].IsOutside || column == cells.Count - 1);

    private static void Join(List<FileRange> cells, int first, int following)
    {
        cells[first] = cells[first].Union(cells[first + following]);
        cells.RemoveRange(first + 1, following);
    }

    private bool IsShiftedChunk(string text, List<FileRange> cells, int surplus) =>
        surplus > 0 && TagDialects.IsChunk(cells[TagColumns[0]].In(text).ToString());

    private void JoinTokenAtEnd(List<FileRange> cells, char separator)
    {
        if (separator != '\t' && TokenColumn == Width - 1 && cells.Count > Width) Join(cells, TokenColumn, cells.Count - Width);
    }

    /// <summary>The cells after an entity's tag that are no tags belong to its type, as in <c>B-First Name</c>.</summary>
    private void JoinTypeWithSpaces(string text, List<FileRange> cells, char separator)
    {
        var last = Width - 1;
        if (separator != ' ' || cells.Count <= Width || !TagColumns.Contains(last) || cells[last].Length <= 2) return;
        var words = cells.Skip(Width)
            .TakeWhile((cell, index) => char.IsLetter(text[cell.Start]) && !IsTag(text, cells, Width + index));
        Join(cells, last, words.Count());
    }

    /// <summary>
    /// More cells mean a token that holds the separator, and fewer mean that a column before the tags is blank.
    /// </summary>
    private void Realign(List<FileRange> cells, int surplus, char separator)
    {
        if (surplus < 0) cells.InsertRange(TokenColumn + 1, Enumerable.Repeat(FileRange.At(cells[TokenColumn].End), -surplus));
        else if (separator == '\t') cells.RemoveRange(TokenColumn + 1, surplus);
        else Join(cells, TokenColumn, surplus);
    }

    [GeneratedRegex(@"^</?[A-Za-z][^\t]*>$")]
    private static partial Regex MarkupLine();
}

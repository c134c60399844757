using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Which columns of a CoNLL file hold the token and the entity tags.</summary>
/// <param name="Width">The number of cells that most rows have.</param>
internal sealed partial record ConllLayout(
    bool UsesTabs, int Width, int TokenColumn, int[] TagColumns, bool IsOneCharacterALine, bool HasPartsOfSpeech)
{
    /// <summary><c>-DOCSTART-</c>, and markup on a line of its own such as the <c>&lt;s&gt;</c> of VLSP 2016.</summary>
    public static bool IsBoundary(ReadOnlySpan<char> line) =>
        line.TrimStart().StartsWith("-DOCSTART-") || (line.Trim() is ['<', ..] trimmed && MarkupLine().IsMatch(trimmed));

    /// <summary>A row's cells. A token that is a space, or holds some, stays one cell.</summary>
    public void Split(string text, FileRange line, List<FileRange> cells)
    {
        var written = line.In(text);
        ConllCells.Split(text, line, UsesTabs && written.Trim(' ').Contains('\t'), cells);
        if (TokenColumn > 0 || cells.Count == Width) return;

        var surplus = cells.Count - Width;
        if (surplus == -1 && char.IsWhiteSpace(written[0])) cells.Insert(0, FileRange.At(line.Start));
        if (surplus <= 0 || written.Contains('\t')) return;

        cells[0] = cells[0].Union(cells[surplus]);
        cells.RemoveRange(1, surplus);
    }

    /// <summary>The cell after the token, if it looks like <c>NNP</c> or <c>Np</c>. Punctuation is often its own tag.</summary>
    public string? PartOfSpeechIn(string text, List<FileRange> cells)
    {
        if (cells.Count <= TokenColumn + 1) return null;

        var tag = cells[TokenColumn + 1].In(text).ToString();
        return tag is [var first, ..] && char.IsAsciiLetter(first) && TypeNames.CanBeWritten(tag) ? tag : "PUNCT";
    }

    [GeneratedRegex(@"^</?[A-Za-z][^\t]*>$")]
    private static partial Regex MarkupLine();
}

namespace NerLsp.Corpus.Text;

/// <summary>
/// Cuts a text into pieces, where a format is likeliest to have nothing open: after a blank line or a full stop.
/// </summary>
/// <param name="Longest">A text up to this length stays whole.</param>
internal sealed record PieceSize(int Usual, int Longest)
{
    /// <summary>A keystroke reads one piece again, and walks the list of all of them.</summary>
    public static PieceSize Default { get; } = new(Usual: 16_000, Longest: 64_000);

    public static PieceSize Endless { get; } = new(int.MaxValue, int.MaxValue);

    private static readonly string[][] EndsByPreference = [["\n\n", "\n\r\n"], [".\n", ".\r\n", "。\n", "。\r\n"]];

    /// <summary>
    /// The end of a text's last line, of its last blank line and of its last line with a full stop, the latest first.
    /// </summary>
    public static IEnumerable<int> LastEndsIn(string text) =>
        EndsByPreference.SelectMany(ends => ends).Append("\n")
            .Select(end => text.LastIndexOf(end, StringComparison.Ordinal) is >= 0 and var start ? start + end.Length : 0)
            .Where(offset => offset > 0)
            .Distinct()
            .OrderDescending();

    /// <param name="packs">See <see cref="TextPiece"/>. A text that stays whole is not packed.</param>
    public IEnumerable<TextPiece> Cut(string text, bool packs = false)
    {
        var start = 0;
        while (text.Length > Longest && text.Length - start > 2 * Usual && EndAfter(text, start + Usual) is { } end)
        {
            yield return new(text[start..end], packs);
            start = end;
        }
        if (start < text.Length) yield return new(text[start..]);
    }

    private int? EndAfter(string text, int offset)
    {
        foreach (var ends in EndsByPreference)
        {
            foreach (var end in ends)
            {
                if (text.AsSpan(offset, Usual).IndexOf(end) is >= 0 and var distance) return offset + distance + end.Length;
            }
        }
        return text.IndexOf('\n', offset) is >= 0 and var lineEnd ? lineEnd + 1 : null;
    }
}

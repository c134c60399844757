using System.Globalization;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Cli.Output;

/// <summary>The part of a line around a finding, short enough for a terminal.</summary>
internal sealed record SourceExcerpt(string Before, string Marked, string After)
{
    private const int Context = 36;
    private const int LongestMark = 90;

    public static SourceExcerpt Of(string text, LineMap lines, TextRange range)
    {
        var line = lines[lines.PositionOf(range.Start).Line];
        var markEnd = Whole(
            Math.Clamp(Math.Min(range.End, range.Start + LongestMark), range.Start, Math.Max(range.Start, line.End)));
        var (start, end) = (
            Whole(Math.Max(line.Start, range.Start - Context)), Whole(Math.Clamp(line.End, markEnd, markEnd + Context)));
        return new(
            (start > line.Start ? "…" : "") + Terminal.Harmless(text[Math.Min(start, range.Start)..range.Start]).TrimStart(),
            Terminal.Harmless(text[range.Start..markEnd]),
            Terminal.Harmless(text[markEnd..end]) + (end < line.End ? "…" : ""));

        int Whole(int offset) => offset < text.Length && char.IsLowSurrogate(text[offset]) ? offset + 1 : offset;
    }

    /// <summary>The terminal cells that a text takes: none for an accent, two for an ideograph or emoji.</summary>
    public static int WidthOf(string text) => text.Sum(character =>
        Tokenizer.IsAttached(character) || char.GetUnicodeCategory(character) == UnicodeCategory.Format ? 0
        : Tokenizer.IsIdeograph(character)
            || character is (>= '\u3000' and <= '\u303F') or (>= '\uAC00' and <= '\uD7A3') or (>= '！' and <= '｠') ? 2
        : 1);
}

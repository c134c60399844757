using System.Globalization;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;

namespace NerLsp.Cli.Output;

/// <summary>The part of a line around a finding, short enough for a terminal.</summary>
internal sealed record SourceExcerpt(string Before, string Marked, string After)
{
    private const int Context = 36;
    private const int LongestMark = 90;

    /// <summary>From the file where that shows the words in their context, else from their passage.</summary>
    public static SourceExcerpt Of(AnnotatedFile file, Finding finding)
    {
        var section = file.SectionOf(finding.Place.Passage);
        var (start, end) = finding.Range.Shift(-file.StartOfSection(section));
        if (file.Format.HasInlineTags) return Of(file.Sections[section].File.Text, start, end);
        return Of(finding.Place.Passage.Text, finding.Place.Span.Start, finding.Place.Span.End);
    }

    private static SourceExcerpt Of(string text, int markStart, int wantedEnd)
    {
        var range = new TextRange(markStart, wantedEnd);
        var line = LineAround(text, markStart);
        var markEnd = Whole(Math.Min(line.End, Math.Min(range.End, range.Start + LongestMark)));
        var start = Whole(Math.Max(line.Start, range.Start - Context));
        var end = Whole(Math.Clamp(line.End, markEnd, markEnd + Context));
        return new(
            (start > line.Start ? "…" : "") + Terminal.Harmless(text[Math.Min(start, range.Start)..range.Start]).TrimStart(),
            Terminal.Harmless(text[range.Start..markEnd]),
            Terminal.Harmless(text[markEnd..end]) + (end < line.End ? "…" : ""));

        int Whole(int offset) => offset < text.Length && char.IsLowSurrogate(text[offset]) ? offset + 1 : offset;
    }

    /// <summary>As far as an excerpt can reach, and a little further, to tell whether the line goes on.</summary>
    private static TextRange LineAround(string text, int offset)
    {
        var near = new TextRange(Math.Max(0, offset - 2 * Context), Math.Min(text.Length, offset + LongestMark + 2 * Context));
        var before = text.AsSpan(near.Start..offset).LastIndexOfAny('\r', '\n');
        var after = text.AsSpan(offset..near.End).IndexOfAny('\r', '\n');
        return new(near.Start + before + 1, after < 0 ? near.End : offset + after);
    }

    /// <summary>The terminal cells that a text takes: none for an accent, two for an ideograph or emoji.</summary>
    public static int WidthOf(string text) => text.Sum(character =>
        Tokenizer.IsAttached(character) || char.GetUnicodeCategory(character) == UnicodeCategory.Format ? 0
        : Tokenizer.IsIdeograph(character)
            || character is (>= '\u3000' and <= '\u303F') or (>= '\uAC00' and <= '\uD7A3') or (>= '！' and <= '｠') ? 2
        : 1);
}

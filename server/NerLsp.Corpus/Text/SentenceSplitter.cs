using System.Buffers;

namespace NerLsp.Corpus.Text;

/// <summary>
/// Splits plain text into sentences. A missed split costs little and a wrong one cuts a name in two,
/// so in doubt it does not split.
/// </summary>
internal static class SentenceSplitter
{
    public const string Closers = "\"'”’»)]」』）";

    // Longer stretches are cut, so that a keystroke never decodes much.
    private const int MaxLength = 1500;

    // Two searches, for these and for the others, are several times as fast as one for both.
    private static readonly SearchValues<char> AsciiStops = SearchValues.Create(".!?\r\n");
    private static readonly SearchValues<char> OtherStops = SearchValues.Create("…。！？");

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Abbreviations = new HashSet<string>(
        (
            "Tp Tx Tt Th Ths ThS Ts Gs Pgs Bs Ks Ls Ng Ph Tr Ch Kh Nh Nxb Cty Mr Mrs Ms Dr Prof St Ste Jr Sr Mt Ft No Nr Inc Ltd Co "
            + "Corp Bros Gen Gov Sen Rep Rev Lt Col Sgt Capt Hl Hr Fr vs v bzw ca tp").Split(' ')
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <param name="breaks">Sorted offsets at which a sentence must end.</param>
    /// <param name="atFullStops">False keeps each paragraph whole.</param>
    /// <param name="wrapOfWhole">Given for a part of a document.</param>
    public static List<TextRange> Split(
        string text, IReadOnlyList<int> breaks, bool atFullStops = true, HardWrap? wrapOfWhole = null)
    {
        var sentences = new List<TextRange>();
        var wrap = wrapOfWhole ?? LineCounts.Of(text).Wrap;
        var blockStart = 0;
        var nextAsciiStop = -1;
        var nextOtherStop = -1;
        foreach (var blockEnd in breaks.Append(text.Length))
        {
            var (start, lineStart, offset) = (blockStart, blockStart, blockStart);
            while (offset < blockEnd)
            {
                if (nextAsciiStop < offset) nextAsciiStop = Next(AsciiStops, text, offset);
                if (nextOtherStop < offset) nextOtherStop = Next(OtherStops, text, offset);
                var stop = Math.Min(nextAsciiStop, nextOtherStop);
                if (stop >= blockEnd) break;
                var isLineEnd = text[stop] is '\r' or '\n';
                offset = isLineEnd ? stop + (text.AsSpan(stop).StartsWith("\r\n") ? 2 : 1) : PastStop(text, stop, blockEnd);
                offset = Math.Min(offset, blockEnd);
                var ends = isLineEnd
                    ? !wrap.IsSoft(text, lineStart, stop, offset)
                    : atFullStops
                        && EndsSentence(text.AsSpan(start, stop - start), text[stop], text.AsSpan(offset, blockEnd - offset));
                if (isLineEnd) lineStart = offset;
                if (!ends) continue;
                Add(text, new(start, offset), sentences);
                start = offset;
            }

            Add(text, new(start, blockEnd), sentences);
            blockStart = blockEnd;
        }

        return sentences;
    }

    /// <summary>Whether a text ends with a line end that no sentence runs over, whatever follows it.</summary>
    public static bool EndsSurely(string text, IReadOnlyList<int> breaks)
    {
        if (!text.EndsWith('\n')) return false;
        var lastBreak = breaks is [.., var last] ? last : 0;
        var lines = text.AsSpan(Math.Min(lastBreak, text.Length - 1)..^1);
        if (lines.EndsWith('\r')) lines = lines[..^1];
        return HardWrap.IsAlwaysHardAfter(lines[(lines.LastIndexOfAny('\r', '\n') + 1)..]);
    }

    /// <summary>Whether a full stop after this text would follow an initial, an acronym, a title or an ordinal.</summary>
    public static bool EndsInAbbreviation(ReadOnlySpan<char> text)
    {
        text = text.TrimEnd(' ');
        int start = text.Length, letters = 0, capitals = 0, digits = 0;
        for (
            ;
            start > 0
                && letters + digits <= 4
                && (char.IsLetterOrDigit(text[start - 1]) || Tokenizer.IsAttached(text[start - 1]));
            start--)
        {
            if (char.IsLetter(text[start - 1])) letters++;
            if (char.IsUpper(text[start - 1])) capitals++;
            if (char.IsDigit(text[start - 1])) digits++;
        }

        return digits > 0
            ? letters == 0 && digits <= 2
            : (letters is > 0 and <= 3 && capitals == letters) || Abbreviations.Contains(text[start..]);
    }

    private static int Next(SearchValues<char> stops, string text, int offset) =>
        text.AsSpan(offset).IndexOfAny(stops) is >= 0 and var distance ? offset + distance : text.Length;

    private static int PastStop(string text, int stop, int limit)
    {
        var end = stop + 1;
        while (end < limit && (text[end] is '.' or '!' or '?' || Closers.Contains(text[end]))) end++;
        return end;
    }

    private static bool EndsSentence(ReadOnlySpan<char> before, char stop, ReadOnlySpan<char> after)
    {
        if (stop is '。' or '！' or '？') return after.IsEmpty || !Tokenizer.IsAttached(after[0]);
        if (after.IsEmpty || !char.IsWhiteSpace(after[0])) return false;
        var next = after.TrimStart().TrimStart("\"“„«(-– ");
        return !next.IsEmpty && char.IsUpper(next[0]) && !(stop == '.' && EndsInAbbreviation(before));
    }

    private static void Add(string text, TextRange sentence, List<TextRange> sentences)
    {
        sentence = sentence.TrimmedIn(text);
        while (sentence.Length > MaxLength)
        {
            var cut = CutPoint(text, new(sentence.Start + MaxLength / 2, sentence.Start + MaxLength));
            sentences.Add(new TextRange(sentence.Start, cut).TrimmedIn(text));
            sentence = new TextRange(cut, sentence.End).TrimmedIn(text);
        }

        if (!sentence.IsEmpty) sentences.Add(sentence);
    }

    /// <summary>
    /// Prefers a comma, then a space, before a lower-case word. Ties go by the text that follows, not by
    /// position, so that an edit does not move the cuts after it.
    /// </summary>
    private static int CutPoint(string text, TextRange window)
    {
        var (cut, best) = (window.End, long.MinValue);
        for (var at = window.Start; at < window.End; at++)
        {
            if (char.IsLowSurrogate(text[at]) || Tokenizer.IsAttached(text[at])) continue;
            var isGap = char.IsWhiteSpace(text[at - 1]) || text[at - 1] is '，' or '；';
            var rank = !isGap ? 0 : 1 + (char.IsUpper(text[at]) ? 0 : 2) + (text[at - 2] is ',' or ';' ? 1 : 0);
            var score = ((long)rank << 32) + (((text[at] * 31u + text[at - 2]) * 31u + text[at - 3]) * 2654435761u);
            if (score > best) (cut, best) = (at, score);
        }

        return cut;
    }
}

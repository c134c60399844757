using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>How a file counts its offsets.</summary>
/// <param name="MayBeInclusive">Its spans all end one letter early, but are too few to tell a counting from slips.</param>
internal sealed record CountingChoice(Counting Counting, string? Notice = null, bool MayBeInclusive = false)
{
    private const int LeastSpansForInclusiveEnds = 3;

    private enum Fit
    {
        /// <summary>The span lies outside the text, or does not have the words that it quotes.</summary>
        Impossible,
        OffWordEdges,
        OnWordEdges,
    }

    /// <summary>The usual counting of the file's tool, unless another one clearly fits the edges of its words better.</summary>
    public static CountingChoice Of(List<JsonRecord> records)
    {
        var hasPairs = records.Exists(record => record.Words.Text.AsSpan().ContainsAnyInRange('\uD800', '\uDBFF'));
        var usual = hasPairs && records.Find(record => record.Spans.Count > 0) is { } first && IsOfDoccano(first)
            ? Counting.Utf16
            : Counting.CodePoints;
        var ofUsual = FitsOf(records, usual);
        if (ofUsual.TrueForAll(fit => fit == Fit.OnWordEdges)) return Saying(usual);

        if (ofUsual.Count(fit => fit == Fit.OffWordEdges) * 2 > ofUsual.Count && records.TrueForAll(MayCountTokens))
            throw new InputException(
                records[0].Where, "its spans seem to count tokens, which is not read; give them as a list of \"ner_tags\"");

        var rivals = Counting.All.Where(counting => counting != usual)
            .Select(counting => (Counting: counting, Fits: FitsOf(records, counting)))
            .Where(rival => !rival.Fits.Contains(Fit.Impossible) && IsClearlyBetter(rival.Counting, rival.Fits, ofUsual))
            .OrderByDescending(rival => rival.Fits.Count(fit => fit == Fit.OnWordEdges));
        var best = rivals.FirstOrDefault().Counting ?? usual;
        var isProved = ofUsual.Count >= LeastSpansForInclusiveEnds || best.Unit != usual.Unit
            || records.Exists(record => record.Spans.Exists(span => span.Quote is not null));
        if (!best.HasInclusiveEnds || isProved) return Saying(best);

        var doubt =
            $"its spans end one letter early, and are converted and learned as if ends were inclusive; {Remedies.Offsets}";
        return ofUsual.Count > 1 ? new(usual, doubt, MayBeInclusive: true) : Saying(usual);
    }

    private static CountingChoice Saying(Counting counting) =>
        new(counting, counting == Counting.CodePoints ? null : $"its offsets are read as {counting}; {Remedies.Offsets}");

    private static bool MayCountTokens(JsonRecord record) =>
        TokenRecords.TokensIn(record.Root) is { } tokens
            && record.Spans.TrueForAll(span => span.End.Count <= tokens.Children.Count);

    private static bool IsOfDoccano(JsonRecord record) => record.Spans[0] is var span
        && (
            span.Start.Key == "start_offset"
                || (span.Item.IsArray && record.Parts.SpanLists.Exists(list => list.Key is "label" or "labels")));

    private static bool IsClearlyBetter(Counting counting, List<Fit> fits, List<Fit> ofUsual)
    {
        var mended = fits.Zip(ofUsual).Count(pair => pair is (Fit.OnWordEdges, not Fit.OnWordEdges));
        var broken = fits.Zip(ofUsual).Count(pair => pair is (not Fit.OnWordEdges, Fit.OnWordEdges));

        // Inclusive ends move every span, and the other units only those after an emoji.
        return mended > 3 * broken && (!counting.HasInclusiveEnds || 2 * mended > fits.Count);
    }

    private static List<Fit> FitsOf(List<JsonRecord> records, Counting counting) =>
    [
        .. from record in records
           where record.Spans.Count > 0
           let offsets = new CountedText(record.Words.Text, counting)
           from span in record.Spans
           select FitOf(record, span, offsets),
    ];

    private static Fit FitOf(JsonRecord record, JsonSpan span, CountedText offsets)
    {
        if (record.MisfitOf(span, offsets) is not null) return Fit.Impossible;
        var text = record.Words.Text;
        var range = offsets.RangeOf(span.Start.Count!.Value, span.End.Count!.Value);
        var isOff = range.IsEmpty || range != range.TrimmedIn(text) || IsInside(range.Start) || IsInside(range.End);
        return isOff ? Fit.OffWordEdges : Fit.OnWordEdges;

        // An emoji may be several code points, held together by joiners.
        bool IsInside(int offset) => WordEdges.IsInsideWord(text, offset)
            || text.AsSpan(offset) is ['\u200D' or '\uFE0F', ..]
            || text.AsSpan(0, offset) is [.., '\u200D'];
    }
}

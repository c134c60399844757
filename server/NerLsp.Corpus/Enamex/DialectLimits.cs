using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>What TEI and OpenNLP cannot hold, although ENAMEX can.</summary>
internal static class DialectLimits
{
    public static string? ObstacleTo(EnamexFile file, AnnotationChange change) => file.Document.Dialect switch
    {
        InlineDialect.Tei when change.Placed.Any(placed => TeiTags.ElementOf(placed.TypeIn(file)) is null) =>
            "TEI is tagged with persName, placeName and orgName only.",
        InlineDialect.OpenNlp => InOpenNlp(change),
        not InlineDialect.Tei when change.Placed.Any(placed => !placed.StaysInPlace && !Pairs(placed.Span, change.Passage)) =>
            "A tag cannot run over the end of a paragraph.",
        _ => null,
    };

    private static bool Pairs(TextRange span, Passage passage) => TagPairing.WouldPairAround(span.In(passage.Text));

    private static string? InOpenNlp(AnnotationChange change)
    {
        var passage = change.Passage;
        var touched = change.Touched();
        foreach (var span in change.Placed.Where(placed => !placed.StaysInPlace).Select(placed => placed.Span))
        {
            if (!IsSpace(span.Start - 1) || !IsSpace(span.End) || span.In(passage.Text).ContainsAny('\r', '\n'))
                return "OpenNLP can tag whole tokens of one line only.";
            if (!touched.IsSupersetOf(passage.Overlapping(span)) || change.Placed.Count(placed => placed.Span.Overlaps(span)) > 1)
                return "The file cannot hold a tag inside another.";
        }

        return null;

        bool IsSpace(int offset) => offset < 0 || offset >= passage.Text.Length || char.IsWhiteSpace(passage.Text[offset]);
    }
}

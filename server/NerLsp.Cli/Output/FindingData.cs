using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Drawing;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;

namespace NerLsp.Cli.Output;

/// <summary>Some words of a sentence. The offsets count its code points, as Python does.</summary>
internal sealed record QuotedWords(string Text, int Start, int End);

internal sealed record QuotedEntity(QuotedWords Words, string Type);

/// <summary>What a finding is about, for a script that does not read the file.</summary>
/// <param name="Tagged">The entities that the fix would remove or change.</param>
/// <param name="Proposed">Those that it would put in their place. Null if no change of entities describes a fix.</param>
internal sealed record FindingData(string Sentence, QuotedWords Words, List<QuotedEntity> Tagged, List<QuotedEntity>? Proposed)
{
    // A text with no full stop would else be repeated whole for each finding.
    private const int Reach = 1000;

    public static FindingData Of(FileReview review, Finding finding)
    {
        var place = WordsOf(review.File, finding);
        var change = PreferredChangeOf(review, finding);
        var extent = place with { Span = place.Span.Union(change?.Extent ?? place.Span) };
        var sentence = extent.Widened(Reach, within: review.Reading.SentencesAround(extent).Span);
        IEnumerable<Entity> tagged = change is null
            ? place.Passage.Overlapping(place.Span).Where(entity => entity.Span == place.Span)
            : change.Touched().InReadingOrder(entity => entity.Span);
        var proposed = change?.Placed.InReadingOrder(placed => placed.Span);
        return new(
            sentence.Words.ToString(),
            Quote(place.Span),
            [.. tagged.Select(entity => new QuotedEntity(Quote(entity.Span), entity.Type))],
            proposed?.ConvertAll(placed => new QuotedEntity(Quote(placed.Span), placed.TypeIn(review.File))));

        QuotedWords Quote(TextRange span) =>
            new(span.In(place.Passage.Text).ToString(), PointsUpTo(span.Start), PointsUpTo(span.End));

        int PointsUpTo(int offset) => place.Passage.Text[sentence.Span.Start..offset].EnumerateRunes().Count();
    }

    /// <summary>A fault in an inline tag underlines no words. It is about those of the tag's entity, if it has one.</summary>
    private static Place WordsOf(AnnotatedFile file, Finding finding)
    {
        if (finding.Fault is not { Words: null } || file.PlacesIn(finding.Range).Last() is not { Span.IsEmpty: true } place)
            return finding.Place;
        var beside = place.Passage.Overlapping(new(Math.Max(0, place.Span.Start - 1), place.Span.End + 1));
        return beside.FirstOrDefault(entity => HasTagIn(file.MarkupOf(entity), finding.Range))?.Place ?? place;
    }

    private static bool HasTagIn(EntityMarkup markup, FileRange range) => markup.Open == range || markup.Close == range;

    private static AnnotationChange? PreferredChangeOf(FileReview review, Finding finding) =>
        finding.Changes is [var first, ..] ? first : review.PreferredFixFor(finding)?.Change;
}

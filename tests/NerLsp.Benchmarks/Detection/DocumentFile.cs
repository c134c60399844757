using NerLsp.Corpus;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;

namespace NerLsp.Benchmarks.Detection;

/// <summary>
/// A document that was damaged in memory, as a file that can be reviewed and holds any change, but is never written.
/// </summary>
internal sealed class DocumentFile : AnnotatedFile
{
    private DocumentFile(AnnotatedText document, TypeNames types)
        : base(FormatTable.All[0], new(document.Name, document.Text), types)
    {
        Passages =
        [
            new(0, document.Text, [.. document.Entities.Select(entity => new PlainEntity(entity))]) { Breaks = document.Breaks },
        ];
        Faults = EntityFaults.Find(this);
    }

    public override IReadOnlyList<Passage> Passages { get; }

    public override IReadOnlyList<Fault> Faults { get; }

    public override IEnumerable<Loss> Losses => [];

    public static FileReview Review(Reviewer reviewer, AnnotatedText document, CorpusIndex corpus, ReviewOptions options) =>
        reviewer.Review(types => new DocumentFile(document, types), options with { Corpus = new(corpus, document.Name) });

    public override FileRange Locate(Place place) => new(place.Span.Start, place.Span.End);

    public override Cursor? CursorAt(int offset) => null;

    public override IEnumerable<WrittenType> WrittenTypes() => [];

    public override FileRange ExtentOf(Passage passage) => new(0, Text.Length);

    public override int ToText(Passage passage, int offset) => offset;

    protected override EditPlan Write(IReadOnlyList<AnnotationChange> changes) => EditPlan.Refuse("It is no file.");

    private sealed class PlainEntity(EntitySpan entity) : Entity(entity.Range, entity.Type);
}

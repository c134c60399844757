using CsCheck;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review;
using NerLsp.Tagging.Decoding;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Review;

public class InvariantTests
{
    private static readonly ReviewOptions Everything = new() { Model = Fixture.Vietnamese, MinConfidence = 0, FixConfidence = 0 };

    [Fact]
    public void Every_fix_changes_markup_only_and_breaks_none()
    {
        var (reviewer, fixCount) = (new DocumentReviewer(Everything), 0);
        Seeded.ForAll(Gen.Select(Texts.Any, Gen.Double.Unit, Gen.Int[0, 40]), 600, sample =>
        {
            var review = reviewer.Review(sample.Item1);
            var start = (int)(sample.Item2 * review.Text.Length);
            review.Describe(start);
            var fixes = review.Findings.SelectMany(review.FixesFor)
                .Concat(review.RefactoringsAt(new(start, Math.Min(review.Text.Length, start + sample.Item3))))
                .Append(review.FixAll())
                .OfType<Fix>();
            foreach (var fix in fixes)
            {
                AssertOnlyMarkupChanged(review.Document, review.Apply(fix));
                fixCount++;
            }
        });
        Assert.True(fixCount > 2000);
    }

    [Fact]
    public void In_well_formed_text_the_preferred_fix_of_each_finding_passes_the_guard()
    {
        var reviewer = new DocumentReviewer(Everything);
        Seeded.ForAll(Texts.WellFormed.Where(text => !text.Contains("a < b", StringComparison.Ordinal)), 400, text =>
        {
            var review = reviewer.Review(text);
            Assert.All(review.Findings, finding =>
                Assert.Equal(finding.Proposals().First(fix => fix is not null)!.Title, review.FixesFor(finding)[0].Title));
        });
    }

    [Fact]
    public void Tagging_keeps_the_text_and_every_tag()
    {
        var tagger = new Tagger(Fixture.Vietnamese);
        Seeded.ForAll(Texts.Any, 600, text =>
        {
            var document = EnamexDocument.Parse(text);
            var tagged = AssertOnlyMarkupChanged(document, TextEdit.Apply(text, PreAnnotation.EditsFor(document, tagger)));
            Assert.Subset(tagged.Spans().ToHashSet(), document.Spans().ToHashSet());
        });
    }

    [Fact]
    public void After_any_edits_the_findings_are_those_of_a_fresh_open() =>
        Seeded.ForAll(
            Gen.Select(Texts.WellFormed, Gen.Select(Gen.Double.Unit, Gen.Int[0, 12], Texts.Piece).Array[6]),
            80,
            sample =>
            {
                var (text, reviewer) = (sample.Item1, new DocumentReviewer(Everything));
                foreach (var (where, removed, inserted) in sample.Item2)
                {
                    var start = (int)(where * text.Length);
                    text = TextEdit.Apply(text, [new(new(start, Math.Min(text.Length, start + removed)), inserted)]);
                    Assert.Equal(Summary(new DocumentReviewer(Everything).Review(text)), Summary(reviewer.Review(text)));
                }
            });

    [Fact]
    public void Evidence_that_is_kept_between_edits_equals_that_of_a_fresh_open()
    {
        var line = Gen.Select(Gen.Int[0, 3], Gen.Int[0, 4], (frame, name) =>
            Fixture.Tags(
                new[] { "Họ đến @.\n", "Theo @, giá giảm.\n", "Tôi gặp @ rồi.\n", "[O Hội @] họp.\n" }[frame]
                    .Replace(
                        "@",
                        new[] { "zolba", "[O zolba]", "[P zolba]", "[P Hà Nội]", "Hà Nội" }[name],
                        StringComparison.Ordinal)));
        Seeded.ForAll(Gen.Select(line.Array[8], Gen.Select(Gen.Int[0, 7], line).Array[12]), 20, sample =>
        {
            var (lines, reviewer) = (sample.Item1, new DocumentReviewer(Everything));
            foreach (var (index, replacement) in sample.Item2)
            {
                lines[index] = replacement;
                Assert.Equal(
                    Summary(new DocumentReviewer(Everything).Review(string.Concat(lines))),
                    Summary(reviewer.Review(string.Concat(lines))));
            }
        });
    }

    private static IEnumerable<object> Summary(DocumentReview review) =>
        review.Findings.Select(finding => (object)(finding.Range, finding.Confidence, finding.Message, finding.Severity));

    private static EnamexDocument AssertOnlyMarkupChanged(EnamexDocument before, string text)
    {
        var after = EnamexDocument.Parse(text);
        Assert.Equal(before.Plain.Text, after.Plain.Text);
        if (before.Faults.Count == 0) Assert.Empty(after.Faults);
        return after;
    }
}

using CsCheck;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Editing;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Versions;
using NerLsp.Review.Wording;
using NerLsp.Tagging.Decoding;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Review;

public class InvariantTests
{
    private static readonly ReviewOptions Everything = new()
    {
        Models = new FixedModel(Fixture.Vietnamese),
        MinConfidence = 0,
        FixConfidence = 0,
    };

    [Fact]
    public void Every_fix_changes_markup_only_and_breaks_none()
    {
        var (reviewer, fixCount) = (new VersionReviewer(Everything), 0);
        Seeded.ForAll(Gen.Select(Texts.Any, Gen.Double.Unit, Gen.Int[0, 40]), 600, sample =>
        {
            var review = reviewer.Review(sample.Item1);
            var start = (int)(sample.Item2 * review.File.Text.Length);
            review.Describe(start);
            var fixes = review.Findings.SelectMany(review.FixesFor)
                .Concat(review.RefactoringsAt(new(start, Math.Min(review.File.Text.Length, start + sample.Item3))))
                .Append(review.FixAll())
                .OfType<Fix>();
            foreach (var fix in fixes)
            {
                AssertOnlyMarkupChanged(review.File.Text, review.Apply(fix));
                fixCount++;
            }
        });
        Assert.True(fixCount > 2000);
    }

    [Fact]
    public void In_well_formed_text_the_preferred_fix_of_each_finding_passes_the_guard()
    {
        var reviewer = new VersionReviewer(Everything);
        Seeded.ForAll(Texts.WellFormed.Where(text => !text.Contains("a < b", StringComparison.Ordinal)), 400, text =>
        {
            var review = reviewer.Review(text);
            foreach (var finding in review.Findings)
            {
                var preferred = finding.Fault is { } fault
                    ? fault.Repairs(review.File, review.Reading).First()
                    : Fix.For(review.File, finding.Changes[0]);
                Assert.Equal(preferred!.Title, review.FixesFor(finding)[0].Title);
            }
        });
    }

    [Fact]
    public void Tagging_keeps_the_text_and_every_tag()
    {
        var tagger = new Tagger(Fixture.Vietnamese);
        Seeded.ForAll(Texts.Any, 600, text =>
        {
            var file = Fixture.Read(text);
            var plan = PreAnnotation.Plan(file, passage => tagger.Tag(passage.Text, passage.Breaks));
            Assert.Null(plan.Refusal);
            AssertOnlyMarkupChanged(text, TextEdit.Apply(text, plan.Edits));
            Assert.Subset(file.After(plan.Edits).Passages[0].Spans().ToHashSet(), file.Passages[0].Spans().ToHashSet());
        });
    }

    [Fact]
    public void A_name_that_no_tag_could_hold_costs_a_file_none_of_its_other_tags()
    {
        var list = string.Join('\n', Enumerable.Repeat("trường Trung học phổ thông Yên Viên", 10));
        var file = Fixture.Read($"Huế có:\n{list}");

        var plan = PreAnnotation.Plan(file, passage => [new(new(0, 3), "LOC"), new(new(8, passage.Text.Length), "ORG")]);

        Assert.Null(plan.Refusal);
        Assert.Equal(new TextRange(0, 3), Assert.Single(file.After(plan.Edits).Passages[0].Entities).Span);
    }

    [Fact]
    public void After_any_edits_the_findings_are_those_of_a_fresh_open() =>
        Seeded.ForAll(
            Gen.Select(Texts.WellFormed, Gen.Select(Gen.Double.Unit, Gen.Int[0, 12], Texts.Piece).Array[6]),
            80,
            sample =>
            {
                var (text, reviewer) = (sample.Item1, new VersionReviewer(Everything));
                foreach (var (where, removed, inserted) in sample.Item2)
                {
                    var start = (int)(where * text.Length);
                    text = TextEdit.Apply(text, [new(new(start, Math.Min(text.Length, start + removed)), inserted)]);
                    Assert.Equal(Summary(new VersionReviewer(Everything).Review(text)), Summary(reviewer.Review(text)));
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
            var (lines, reviewer) = (sample.Item1, new VersionReviewer(Everything));
            foreach (var (index, replacement) in sample.Item2)
            {
                lines[index] = replacement;
                Assert.Equal(
                    Summary(new VersionReviewer(Everything).Review(string.Concat(lines))),
                    Summary(reviewer.Review(string.Concat(lines))));
            }
        });
    }

    [Fact]
    public void Evidence_from_the_other_records_of_a_file_equals_that_of_a_fresh_open()
    {
        string[] frames = ["Họ đến @.", "Theo @, giá giảm.", "Tôi gặp @ rồi."];
        string[] types = ["", "ORG", "PER", "DATE"];
        var record = Gen.Select(Gen.Int[0, 2], Gen.Int[0, 3], Gen.Bool, (frame, type, isKnown) =>
        {
            var name = isKnown ? "Hà Nội" : "zolba";
            var start = frames[frame].IndexOf('@', StringComparison.Ordinal);
            var span = type == 0 ? "" : $"[{start},{start + name.Length},\"{types[type]}\"]";
            return $"{{\"text\":\"{frames[frame].Replace("@", name, StringComparison.Ordinal)}\",\"label\":[{span}]}}\n";
        });
        Seeded.ForAll(Gen.Select(record.List[10], Gen.Select(Gen.Int[0, 7], Gen.Int[0, 1], record.Array[0, 2]).Array[12]), 20, sample =>
        {
            var (records, edits) = sample;
            var reviewer = new VersionReviewer(Everything);
            foreach (var (index, removed, inserted) in edits)
            {
                if (records.Count > 8) records.RemoveRange(index, removed);
                records.InsertRange(index, inserted);
                var text = string.Concat(records);
                Assert.Equal(
                    Summary(new VersionReviewer(Everything).Review(text, "jsonl")), Summary(reviewer.Review(text, "jsonl")));
            }
        });
    }

    private static IEnumerable<object> Summary(FileReview review) =>
        review.Findings.Select(
            finding => (object)(finding.Range, finding.Confidence, review.MessageOf(finding), finding.Severity));

    private static void AssertOnlyMarkupChanged(string original, string text)
    {
        var before = EnamexDocument.Parse(original);
        var after = EnamexDocument.Parse(text);
        Assert.Equal(before.Plain.Text, after.Plain.Text);
        if (before.Faults.Count == 0) Assert.Empty(after.Faults);
    }
}


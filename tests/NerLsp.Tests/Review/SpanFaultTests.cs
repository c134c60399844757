using NerLsp.Review.Decisions;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Review;

/// <summary>Faults of spans that need no model.</summary>
public sealed class SpanFaultTests : IDisposable
{
    private const string Text = "Ida Moe left Ulm today";

    private static readonly ReviewOptions NoModel = new();
    private static readonly string[] Names = ["Anna", "Peter", "Maria", "Otto", "Ida", "Karl"];

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Mr [P Kim Smit]h ran.", "Mr [P Kim Smith] ran.")]
    [InlineData("He left L[L ondon] today.", "He left [L London] today.")]
    [InlineData("He left [L Paris w]ith Kim.", "He left [L Paris] with Kim.")]
    [InlineData("Ông ở H[L à Nội] lâu.", "Ông ở [L Hà Nội] lâu.")]
    [InlineData("At [O NAS]A today.", "At [O NASA] today.")]
    [InlineData("At [O Uni [L Bon]]n today.", "At [O Uni [L Bonn]] today.")]
    public void An_edge_inside_a_word_is_moved_by_a_person(string before, string after)
    {
        AssertFix("split-word", before, after, NoModel);
        Assert.Equal(0, Fixture.Review(before, NoModel).WithConfidentFixes().Count);
    }

    [Theory]
    [InlineData("我在[L 北京]住。ฉันอยู่[L กรุงเทพ]นะ. [L 서울]에서 왔다.")]
    [InlineData("[P Kim]'s 5[M km] run, #Visit[L Ulm], [L Nord][L korea]")]
    [InlineData("<p>to [L Ulm]</p><p>and on</p>")]
    [InlineData("[P Anna]s Hund, [P Peter]s Haus und [P Otto]s Boot")]
    public void These_edges_are_meant(string text) => Assert.Empty(Fixture.Review(text, NoModel).Findings);

    [Fact]
    public void A_corpus_that_leaves_out_a_clitic_still_has_its_slips_found()
    {
        foreach (var name in Names) _folder.Write($"{name}.muc", Tags($"[P {name}] kam. Das ist [P {name}]s Hund."));
        _folder.Write("slips.muc", Tags("Er sah [L Paris]. Er mag [L Pari]s und [P Mari]a."));
        var messages = Check().Findings.Select(finding => finding.GetProperty("message").GetString());
        Assert.Equal(["The LOCATION \"Pari\" ends inside \"Pari|s\"", "The PERSON \"Mari\" ends inside \"Mari|a\""], messages);
    }

    [Fact]
    public void Slips_that_lose_the_same_letter_are_no_habit() => Assert.Equal(
        3, Fixture.Review("[P Anna], [P Maria], [P Ida]; [P Ann]a, [P Mari]a, [P Id]a.", NoModel)
            .Codes()
            .Count(code => code == "split-word"));

    [Theory]
    [InlineData("padded-entity", "0 8 PER,13 16 LOC", "0 7 PER,13 16 LOC", true)]
    [InlineData("duplicate-tag", "0 7 PER,13 16 LOC,13 16 LOC", "0 7 PER,13 16 LOC", true)]
    [InlineData("empty-entity", "0 7 PER,7 8 LOC", "0 7 PER", true)]
    [InlineData("crossing-entity", "0 7 PER,4 12 LOC", "0 7 PER,8 12 LOC", false)]
    [InlineData("split-word", "0 6 PER,13 16 LOC", "0 7 PER,13 16 LOC", false)]
    [InlineData("conflicting-copy", "0 7 PER,0 7 ORG", "0 7 PER", false)]
    public void Each_standoff_format_has_the_fault_and_its_fix(string code, string before, string after, bool isAutomatic)
    {
        foreach (var format in new[] { "jsonl", "brat" })
        {
            var review = ReviewStandoff(format, before);
            Assert.Equal([code], review.Codes());
            Assert.Equal(
                ReviewStandoff(format, after).File.Content.Annotations, review.Apply(review.FixesFor(review.Findings[0])[0]));
            Assert.Equal(isAutomatic ? 1 : 0, review.WithConfidentFixes().Count);
        }
    }

    [Theory]
    [InlineData("""[{"start": 0, "end": 3, "label": "PER", "kb": 1}, {"start": 0, "end": 3, "label": "PER", "kb": 2}]""", null)]
    [InlineData("""[{"start": 0, "end": 3, "label": "PER"}, {"start": 0, "end": 3, "label": "PER", "kb": 2}]""", "\"kb\": 2")]
    public void A_copy_that_says_more_is_never_removed_unasked(string spans, string? kept)
    {
        var fixes = new VersionReviewer(NoModel)
            .Review($$"""{"text": "Ida", "spans": {{spans}}}""", "jsonl")
            .WithConfidentFixes();
        Assert.Equal(kept is null ? 0 : 1, fixes.Count);
        Assert.Contains(kept ?? spans, fixes.Review.File.Text);
    }

    [Theory]
    [InlineData("a B-ORG O,b I-ORG B-LOC,c O I-LOC,d B-PER O", "crossing-entity")]
    [InlineData("a B-ORG B-ORG,b O O,c B-LOC O,d B-PER O", "duplicate-tag")]
    public void Levels_of_columns_can_have_them_too(string rows, string code)
    {
        var review = new VersionReviewer(NoModel).Review(rows.Replace(',', '\n'), "conll");
        Assert.Equal([code], review.Codes());
        Assert.Empty(new VersionReviewer(NoModel).Review(review.Apply(review.FixesFor(review.Findings[0])[0]), "conll").Findings);
    }

    [Fact]
    public void Two_types_on_one_span_are_no_fault_where_the_corpus_does_that() =>
        Assert.Empty(Fixture.Review("[O [L Ulm]] beat [O [L Bonn]] and [O [L Köln]].", NoModel).Findings);

    [Fact]
    public void A_sentence_that_is_tagged_in_two_ways_is_reported_in_both_files_with_a_link()
    {
        _folder.Write("train.muc", Tags("The team from [L Norby] won the cup."));
        _folder.Write("test.muc", Tags("[P Kim] ran.\nThe team from [O Norby] won the cup."));
        var findings = Check().Findings;
        Assert.Equal(
            "The same sentence is tagged otherwise at test.muc:2: \"Norby\" is LOCATION here, but is ORGANIZATION there",
            findings[1].GetProperty("message").GetString());
        Assert.Equal(
            [_folder["train.muc"], _folder["test.muc"]],
            findings.Select(finding => finding.GetProperty("related")[0].GetProperty("path").GetString()));
    }

    [Fact]
    public void Of_many_copies_the_rare_one_is_reported_and_takes_the_tags_of_the_others()
    {
        const string usual = "Then [P Kim Lie] left [L Ulm] for good.\n";
        AssertFix(
            "conflicting-copy", usual + "Then [P Kim] Lie left Ulm for [M good].\n" + usual, usual + usual + usual, NoModel);
    }

    [Theory]
    [InlineData("[L Washington] , D.C.\n[P Washington] , D.C.\n")]
    [InlineData("<DOC>Then [P Kim] left us for good.</DOC><DOC>Then Kim left us for good.</DOC><DOC>And so on.</DOC>")]
    [InlineData("Then [P Kim] left us for good.\nThen <ENAMEX TYPE=\"PER\">Kim] left us for good.\n")]
    public void These_copies_do_not_conflict(string text) => Assert.Empty(Fixture.Review(text, NoModel).Findings);

    [Fact]
    public void Copies_that_get_the_same_fix_do_not_conflict_afterwards()
    {
        foreach (var name in new[] { "a.muc", "b.muc" }) _folder.Write(name, Tags("Tôi sống ở [P Hà Nội] từ năm ngoái."));
        Assert.Empty(_folder.Run("check ~ --fix --min-confidence 0.5 --format json").Findings);
    }

    [Theory]
    [InlineData("Mr [P Kim Smit]h ran.")]
    [InlineData("Then [P Kim] left us for good.\nThen [P Kim] left us for good.\nThen [L Kim] left us for good.\n")]
    public void A_person_can_say_that_it_is_meant(string text)
    {
        var review = Fixture.Review(text, NoModel);
        var dismissed = new HashSet<Dismissal> { review.DismissalOf(Assert.Single(review.Findings))! };
        Assert.Empty(Fixture.Review($"A new line.\n{text}", new() { Dismissed = dismissed }).Findings);
    }

    private static FileReview ReviewStandoff(string format, string spans)
    {
        var all = spans.Split(',')
            .Select(span => span.Split(' '))
            .Select(span => (Start: int.Parse(span[0], null), End: int.Parse(span[1], null), Type: span[2]));
        var lines = all.Select(
            (span, index) => $"T{index + 1}\t{span.Type} {span.Start} {span.End}\t{Text[span.Start..span.End]}\n");
        var triples = string.Join(", ", all.Select(span => $"[{span.Start}, {span.End}, \"{span.Type}\"]"));
        return format == "brat"
            ? new VersionReviewer(NoModel).Review(Text, format, string.Concat(lines))
            : new VersionReviewer(NoModel).Review($$"""{"text": "{{Text}}", "label": [{{triples}}]}""", format);
    }

    private CommandResult Check() => _folder.Run("check ~ --min-confidence 1 --format json");
}

using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Versions;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Review;

/// <summary>Here a comma ends a line. Each text follows a sentence that shows the scheme.</summary>
public class SequenceFaultTests
{
    private const string Iob2 = "Ida B-PER,Moe I-PER,left O,Ulm B-LOC,for O,Bonn B-LOC,,";
    private const string Bioes = "Ida B-PER,Moe E-PER,left O,Ulm S-LOC,for O,Bonn S-LOC,,";

    [Theory]
    [InlineData(Iob2, "met O,Kim I-PER,Lie I-PER", "met O,Kim B-PER,Lie I-PER", true)]
    [InlineData(Iob2, "met O,Kim O,Lie I-PER", "met O,Kim O,Lie B-PER", false)]
    [InlineData(Iob2, "Bank B-ORG,of O,Ulm I-ORG", "Bank B-ORG,of O,Ulm B-ORG", false)]
    [InlineData(Iob2, "a O,Red B-PRODUCT,Steel I-EVENT,Pan I-PRODUCT", "a O,Red B-PRODUCT,Steel I-PRODUCT,Pan I-PRODUCT", false)]
    [InlineData(Iob2, "the O,old I-O,mill O", "the O,old O,mill O", true)]
    [InlineData(Iob2, "met 0,Kim B-PER", "met O,Kim B-PER", true)]
    [InlineData(Iob2, "met O,Kim b-PER,Lie I-PER", "met O,Kim B-PER,Lie I-PER", true)]
    [InlineData(Iob2, "met O,Kim B-PER,Lie PER", "met O,Kim B-PER,Lie I-PER", false)]
    [InlineData(Iob2, "met O,Kim B-,Lie I-PER", "met O,Kim B-PER,Lie I-PER", false)]
    [InlineData(Iob2, "met O,Kim,Lie I-PER", "met O,Kim B-PER,Lie I-PER", false)]
    [InlineData(Iob2, "met O,Kim S-PER,too O", "met O,Kim B-PER,too O", true)]
    [InlineData(Bioes, "met O,Kim B-PER,Lie I-PER,too O", "met O,Kim B-PER,Lie E-PER,too O", true)]
    [InlineData(Bioes, "met O,Kim B-PER,Lie O", "met O,Kim S-PER,Lie O", false)]
    [InlineData(Bioes, "met O,Kim E-PER,too O", "met O,Kim S-PER,too O", true)]
    public void One_slip_is_one_finding_and_only_a_plain_one_is_mended_unasked(
        string start, string before, string after, bool isAutomatic)
    {
        var review = Review(start + before);
        Assert.Equal(["invalid-sequence"], review.Codes());
        Assert.Equal(Rows(start + after), review.Apply(review.FixesFor(review.Findings[0])[0]));
        Assert.Equal(Rows(start + (isAutomatic ? after : before)), review.WithConfidentFixes().Review.File.Text);
    }

    [Theory]
    [InlineData("Ida I-PER,Moe I-PER,Kim B-PER,left O,Ulm I-LOC,Uni I-ORG")]
    [InlineData("Ida B-PER,Mae M-PER,Moe E-PER,Ulm S-LOC")]
    [InlineData("Ida B-PER,Moe L-PER,Ulm U-LOC")]
    [InlineData(Iob2 + "Kim B-PER,Ulm B-LOC,Bonn B-LOC")]
    public void A_file_that_keeps_to_one_scheme_has_none(string text) => Assert.Empty(Review(text).Findings);

    [Fact]
    public void A_gap_inside_a_name_can_be_closed()
    {
        var review = Review(Iob2 + "Bank B-ORG,of O,Ulm I-ORG");
        Assert.Contains(Rows(Iob2 + "Bank B-ORG,of I-ORG,Ulm I-ORG"), review.FixesFor(review.Findings[0]).Select(review.Apply));
    }

    [Fact]
    public void All_are_reported_at_their_tags_and_the_model_still_checks_the_rest()
    {
        var text = Rows("Họ 0,gặp o,Nam B-,và O,An B-PER,,Tôi O,sống O,ở O,Hà B-PER,Nội I-PER,. O,,Nó O,về I-O");
        var review = new VersionReviewer(new() { Models = new FixedModel(Fixture.Vietnamese) }).Review(text, "conll");
        Assert.Equal(
            [
                ("0", Severity.Error),
                ("o", Severity.Error),
                ("B-", Severity.Error),
                ("Hà B-PER\nNội", Severity.Warning),
                ("I-O", Severity.Warning),
            ],
            review.Findings.Select(finding => (finding.Range.In(text).ToString(), finding.Severity)));
    }

    [Theory]
    [InlineData("slash", "Ida/B-PER met/O Kim/I-PER", "Ida/B-PER met/O Kim/B-PER")]
    [InlineData("jsonl", """{"tokens": ["Ida", "met", "Kim"], "tags": ["B-PER", "O", "I-PER"]}""", """{"tokens": ["Ida", "met", "Kim"], "tags": ["B-PER", "O", "B-PER"]}""")]
    [InlineData("jsonl", """{"tokens": ["Ida", "met", "Kim"], "tags": ["B-PER", "O"]}""", """{"tokens": ["Ida", "met", "Kim"], "tags": ["B-PER", "O", "O"]}""")]
    public void Other_syntaxes_have_them_too(string format, string before, string after)
    {
        var review = new VersionReviewer(new()).Review(before, format);
        Assert.Equal(["invalid-sequence"], review.Codes());
        Assert.Equal(after, review.Apply(review.FixesFor(review.Findings[0])[0]));
    }

    [Fact]
    public void Eval_says_what_it_mended_and_can_drop_it()
    {
        using var folder = new TestFolder();
        folder.Write("gold/a.conll", Rows("Ring O,12 B-PHONE,34 I-PHONE"));
        folder.Write("guess/a.conll", Rows("Ring O,12 I-PHONE,34 I-PHONE"));
        var mended = folder.Run("eval ~/gold --predicted ~/guess --format json");
        Assert.Contains("a.conll: mended 1 invalid sequence", mended.Errors);
        Assert.Equal((1, 1), (mended.Json.GetProperty("f1").GetDouble(), mended.Json.GetProperty("invalidSequences").GetInt32()));
        Assert.Equal(0, folder.Run("eval ~/gold --predicted ~/guess --strict --format json").Json.GetProperty("f1").GetDouble());
    }

    [Fact]
    public void Convert_says_what_it_mended_and_the_config_can_name_the_scheme()
    {
        using var folder = new TestFolder();
        folder.Write("in/a.conll", Rows("to O,Ulm I-LOC"));
        Assert.Empty(folder.Run("convert ~/in --to jsonl --out ~/out").Errors);
        folder.Write("in/nerlsp.json", """{ "scheme": "iob2" }""");
        Assert.Contains("a.conll:2:5: mended an invalid sequence", folder.Run("convert ~/in --to jsonl --out ~/out").Errors);
    }

    private static string Rows(string text) => text.Replace(',', '\n') + "\n";

    private static FileReview Review(string text) => new VersionReviewer(new()).Review(Rows(text), "conll");
}


using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Versions;
using NerLsp.Review.Wording;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Review;

public class FindingTests
{
    [Theory]
    [InlineData("missing-entity", "Ông [P Lê Văn Nam] sống ở Hà Nội.", "Ông [P Lê Văn Nam] sống ở [L Hà Nội].")]
    [InlineData("wrong-type", "Tôi sống ở [P Hà Nội] từ nhỏ.", "Tôi sống ở [L Hà Nội] từ nhỏ.")]
    [InlineData("spurious-entity", "Hôm nay trời [O rất] đẹp.", "Hôm nay trời rất đẹp.")]
    [InlineData("wrong-boundary", "Ông [P Nguyễn Văn] Nam đã về.", "Ông [P Nguyễn Văn Nam] đã về.")]
    [InlineData("wrong-boundary", "Tôi sống [L ở Hà Nội] từ nhỏ.", "Tôi sống ở [L Hà Nội] từ nhỏ.")]
    [InlineData("wrong-boundary", "Ông [P Nguyễn] [P Văn Nam] đã về.", "Ông [P Nguyễn Văn Nam] đã về.")]
    public void One_mistake_gives_one_finding_whose_fix_undoes_it(string code, string before, string after) =>
        AssertFix(code, before, after);

    [Theory]
    [InlineData("missing-entity", "[O Bộ Quốc phòng Mỹ]")]
    [InlineData("missing-entity", "Bộ Quốc phòng [L Mỹ]")]
    [InlineData("missing-entity", "Bộ Quốc phòng Mỹ")]
    [InlineData("wrong-type", "[O Bộ Quốc phòng [P Mỹ]]")]
    [InlineData("wrong-type", "[P Bộ Quốc phòng [L Mỹ]]")]
    [InlineData("wrong-boundary", "[O Bộ Quốc phòng] [L Mỹ]")]
    [InlineData("wrong-boundary", "[O Bộ Quốc [L phòng Mỹ]]")]
    public void Mistakes_are_found_at_every_level(string code, string name) => AssertFix(
        code,
        $"Ông [P Lê Văn Nam] đến thăm {name} hôm qua.",
        "Ông [P Lê Văn Nam] đến thăm [O Bộ Quốc phòng [L Mỹ]] hôm qua.",
        new() { Models = new FixedModel(Vietnamese), MinConfidence = 0 });

    [Fact]
    public void Unwrapping_an_organization_keeps_the_place_inside_it() =>
        AssertFix("spurious-entity", "Hôm qua [O người dân ở [L Hà Nội]] đã về.", "Hôm qua người dân ở [L Hà Nội] đã về.");

    [Fact]
    public void A_message_says_what_is_tagged_and_what_it_looks_like()
    {
        var review = Fixture.Review("Tôi sống ở [P Hà Nội] từ nhỏ.");
        var finding = Assert.Single(review.Findings);
        Assert.Matches("""^"Hà Nội" is tagged PERSON, but looks like LOCATION \(>?\d\d%\)$""", review.MessageOf(finding));
        Assert.Equal("Hà Nội", finding.Range.In(review.File.Text));
        Assert.Equal(Severity.Warning, finding.Severity);
    }

    [Fact]
    public void A_file_with_no_tags_gets_hints_and_no_automatic_fixes()
    {
        var review = Fixture.Review("Ông Lê Văn Nam sống ở Hà Nội.");
        Assert.Equal([Severity.Hint, Severity.Hint], review.Findings.Select(finding => finding.Severity));
        Assert.Null(review.FixAll());
    }

    [Fact]
    public void Fixing_all_applies_repairs_and_confident_fixes_only()
    {
        const string text = "Ông [P [P Lê Văn Nam]] sống ở [P Hà Nội].";
        Assert.Equal(Tags("Ông [P Lê Văn Nam] sống ở [L Hà Nội]."), FixedWith(0.5));
        Assert.Equal(Tags("Ông [P Lê Văn Nam] sống ở [P Hà Nội]."), FixedWith(1));

        static string FixedWith(double confidence)
        {
            var review = Fixture.Review(text, new() { Models = new FixedModel(Vietnamese), FixConfidence = confidence });
            return review.Apply(review.FixAll()!);
        }
    }

    [Fact]
    public void Only_sentences_whose_text_changed_are_decoded_again()
    {
        var reviewer = new VersionReviewer(new() { Models = new FixedModel(Vietnamese) });
        reviewer.Review("Tôi ở Huế. Anh ở Vinh.\nChị ở Hà Nội.");
        reviewer.Review(Tags("Tôi ở [L Huế]. Anh ở Vinh.\nChị ở Hà Nội."));
        Assert.Equal(3, reviewer.SentencesDecoded);
        reviewer.Review(Tags("Tôi ở [L Huế]. Anh về Vinh.\nChị ở Hà Nội."));
        Assert.Equal(4, reviewer.SentencesDecoded);
    }
}


using NerLsp.Review.Fixes;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Review;

public class MarkupFixTests
{
    [Theory]
    [InlineData("unclosed-tag", "Tôi đến [L Hà Nội hôm qua.", "Tôi đến [L Hà Nội] hôm qua.")]
    [InlineData("unclosed-tag", "Theo [O UBND [L tỉnh Nghệ An], cầu đã xong.", "Theo [O UBND [L tỉnh Nghệ An]], cầu đã xong.")]
    [InlineData("stray-close-tag", "Tôi đến Hà Nội] hôm qua.", "Tôi đến [L Hà Nội] hôm qua.")]
    [InlineData("stray-close-tag", "Tôi đến [L Hà Nội]] hôm qua.", "Tôi đến [L Hà Nội] hôm qua.")]
    [InlineData("malformed-tag", "Tôi đến <ENAMEX>Hà Nội] hôm qua.", "Tôi đến [L Hà Nội] hôm qua.")]
    public void The_model_helps_to_repair_a_broken_tag(string code, string before, string after) =>
        AssertFix(code, before, after);

    [Theory]
    [InlineData("unclosed-tag", "at [L New York today", "at [L New York] today")]
    [InlineData("unclosed-tag", "<p>[L New</p><p>York</p>", "<p>[L New]</p><p>York</p>")]
    [InlineData("stray-close-tag", "a] b", "a b")]
    [InlineData("empty-entity", "a [P ]b", "a b")]
    [InlineData("empty-entity", "a[P  ]b", "a b")]
    [InlineData("empty-entity", "a <ENAMEX TYPE=\"PERSON\"/>b", "a b")]
    [InlineData("padded-entity", "ở[L  Huế ]về", "ở [L Huế] về")]
    [InlineData("padded-entity", "[O UBND [L Huế ]]về", "[O UBND [L Huế]] về")]
    [InlineData("duplicate-tag", "[P [P Nam]]", "[P Nam]")]
    [InlineData("duplicate-tag", "[P <ENAMEX ID=\"1\" TYPE=\"PER\">Nam]]", "<ENAMEX ID=\"1\" TYPE=\"PER\">Nam]")]
    [InlineData("unknown-type", "<ENAMEX TYPE=\"PERSN\" ID=\"1\">Nam]", "<ENAMEX TYPE=\"PERSON\" ID=\"1\">Nam]")]
    [InlineData("malformed-tag", "<PER>Lê <LOC>Hà</PER> Nội</LOC>", "<PER>Lê <LOC>Hà</LOC></PER> Nội")]
    public void Markup_is_repaired_with_no_model(string code, string before, string after) =>
        AssertFix(code, before, after, new());

    [Theory]
    [InlineData("<ENAMEX TYPE=“PERSON”>Nam</ENAMEX>")]
    [InlineData("<ENAMEX TYPE=\"PERSON>Nam</ENAMEX>")]
    [InlineData("<ENAMEX TYPE=PERSON\">Nam</ENAMEX>")]
    [InlineData("<ENAMEX TYPE=\"\"PERSON\"\">Nam</ENAMEX>")]
    [InlineData("<ENAMEX TYPE=\"PERSON\"Nam</ENAMEX>")]
    [InlineData("<ENAMEX TYPE\"PERSON\">Nam</ENAMEX>")]
    [InlineData("<ENAMEX TPYE=\"PERSON\">Nam</ENAMEX>")]
    [InlineData("<ENAMEXTYPE=\"PERSON\">Nam</ENAMEX>")]
    [InlineData("<ENAMEX PERSON>Nam</ENAMEX>")]
    [InlineData("< ENAMEX TYPE=\"PERSON\">Nam</ENAMEX>")]
    [InlineData("<ENUMEX TYPE=\"PERSON\">Nam</ENAMEX>")]
    [InlineData("<ENUMEX TYPE=\"PERSON\">Nam</ENUMEX>")]
    [InlineData("<ENAMEX TYPE=\"PERSON\">Nam</per>")]
    [InlineData("<ENAMEX TYPE=\"PERSON\">Nam</ENAMEX")]
    [InlineData("<ENAMEX TYPE=\"PERSON\">Nam</ ENAMEX>")]
    [InlineData("<ENAMEX TYPE=\"PERSON\">Nam<\\ENAMEX>")]
    [InlineData("<ENAMEX TYPE=\"PERSON\">Nam<ENAMEX>")]
    public void A_slip_in_a_tag_is_one_finding_and_costs_no_text(string tagged) =>
        AssertFix("malformed-tag", $"ông {tagged} nói a > b", "ông [P Nam] nói a > b", new());

    [Fact]
    public void The_rest_of_the_file_is_still_checked() => Assert.Equal(
        ["unclosed-tag", "wrong-type", "stray-close-tag"],
        Fixture.Review("Ông [P Lê Văn Nam đã về.\nTôi sống ở [P Hà Nội] từ nhỏ.\nTrời hôm nay] rất đẹp.").Codes());

    [Fact]
    public void A_fix_that_would_turn_text_into_markup_is_not_offered()
    {
        var (review, cursor) = WithSelection("<[P $0b]>");
        Assert.DoesNotContain(review.RefactoringsAt(cursor), fix => fix.Title.StartsWith("Unwrap", StringComparison.Ordinal));
    }

    [Fact]
    public void A_type_that_nobody_knows_is_left_for_a_person_to_choose()
    {
        var review = Fixture.Review("<ENAMEX>Nam]", new());
        Assert.Null(review.FixAll());
        Assert.Equal(4, review.FixesFor(review.Findings[0]).Count);
    }
}

using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Versions;
using NerLsp.Review.Wording;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Forms;

/// <summary>The ways in which real files write their tags.</summary>
public class MarkupFormTests
{
    private static readonly ReviewOptions Everything = new() { Models = new FixedModel(Vietnamese), MinConfidence = 0 };

    [Theory]
    [InlineData("<enamex type='person'>@</enamex>", "<enamex type='location'>@</enamex>")]
    [InlineData("<ENAMEX TYPE=PERSON>@</ENAMEX>", "<ENAMEX TYPE=LOCATION>@</ENAMEX>")]
    [InlineData("<ENAMEX type= \"PERSON\">@</ENAMEX>", "<ENAMEX type= \"LOCATION\">@</ENAMEX>")]
    [InlineData("<ENAMEX\r\n  ID=\"1\"\r\n  TYPE=\"PERSON\">@</EnAMEX>", "<ENAMEX TYPE=\"LOCATION\">@</EnAMEX>")]
    [InlineData("[P @]", "[L @]")]
    [InlineData("<ENAMEX TYPE=\"PER\">@</ENAMEX>", "<ENAMEX TYPE=\"LOC\">@</ENAMEX>")]
    [InlineData("<b_enamex type=\"PERSON\">@<e_enamex>", "<b_enamex type=\"LOCATION\">@<e_enamex>")]
    [InlineData("<PERSON>@</PERSON>", "<LOCATION>@</LOCATION>")]
    public void New_tags_copy_the_style_of_the_file(string person, string place)
    {
        var start = $"Ông {person.Replace("@", "Lê Văn Nam", StringComparison.Ordinal)} sống ở ";
        AssertFix("missing-entity", start + "Hà Nội.", start + place.Replace("@", "Hà Nội", StringComparison.Ordinal) + ".");
    }

    [Theory]
    [InlineData(
        "wrong-type",
        "Tôi sống ở <ENAMEX ID=\"7\" TYPE=\"PER\" MIN='a > b' S_OFF=\"1\">Hà Nội].",
        "Tôi sống ở <ENAMEX ID=\"7\" TYPE=\"LOC\" MIN='a > b' S_OFF=\"1\">Hà Nội].")]
    [InlineData(
        "wrong-boundary",
        "Tôi sống <ENAMEX subtype=city TYPE=\"LOC\" ALT=\"x\">ở Hà Nội].",
        "Tôi sống ở <ENAMEX subtype=city TYPE=\"LOC\" ALT=\"x\">Hà Nội].")]
    [InlineData(
        "malformed-tag",
        "Tôi sống ở <ENAMEX ID=\"7\" TYPE=”LOC” E_OFF=\"2\">Hà Nội].",
        "Tôi sống ở <ENAMEX ID=\"7\" TYPE=\"LOC\" E_OFF=\"2\">Hà Nội].")]
    [InlineData("wrong-type", "Tôi sống ở <PER id=\"1\">Hà Nội</PER>.", "Tôi sống ở <LOC id=\"1\">Hà Nội</LOC>.")]
    public void Other_attributes_are_kept_through_every_fix(string code, string before, string after) =>
        AssertFix(code, before, after);

    [Theory]
    [InlineData("Hôm nay trời <ENAMEX TYPE=\"PERSON\" STATUS=\"OPT\">rất] đẹp.")]
    [InlineData("Tôi sống ở <ENAMEX TYPE=\"PERSON|LOCATION\">Hà Nội].")]
    [InlineData("Tôi sống ở <ENAMEX TYPE=\"LOCATION:CITY\">Hà Nội].")]
    [InlineData("Tôi sống ở <ENAMEX TYPE=\"GPE\">Hà Nội] từ <ENAMEX TYPE=\"DATE\">năm ngoái].")]
    [InlineData("Ông ấy thăm [O Bộ Quốc phòng <ENAMEX TYPE=\"GPE\">Mỹ]] hôm qua.")]
    [InlineData("Họp lúc <TIMEX TYPE=\"TIME\">8 giờ ở [L Hà Nội]</TIMEX>, tốn <NUMEX TYPE=\"MONEY\">5 đồng</NuMEX>.")]
    [InlineData("Họp <b_timex type=\"DATE\">hôm qua<e_timex>, tốn <b_numex type=\"MONEY\">5 đồng<e_numex>.")]
    [InlineData(
        "<?xml version=\"1.0\"?>\n<DOC><DOCNO> Hà Nội 1 </DOCNO><TEXT><!-- Hà Nội --><![CDATA[ Huế <b ><p>Tôi <EVENT id=\"e\">sống</EVENT> ở [L Hà Nội].<br/></p></TEXT></DOC>"
    )]
    [InlineData("Ông[P  Lê Văn Nam] sống ở[L  Hà Nội].")]
    [InlineData("Tôi học ở ĐHQG[L HN] từ lâu.")]
    public void These_are_no_mistakes(string text) =>
        Assert.Empty(ReviewExactly(Tags(text).Replace("<b >", "<b ]]>", StringComparison.Ordinal), Everything).Codes());

    [Fact]
    public void A_subtype_or_alternative_that_disagrees_is_still_found() =>
        Assert.Equal(
            ["wrong-type", "wrong-type"],
            Fixture.Review("Tôi sống ở <ENAMEX TYPE=\"PERSON:AUTHOR\">Hà Nội].\nAnh sống ở <ENAMEX TYPE=\"PER|MISC\">Hà Nội].")
                .Codes());

    [Fact]
    public void An_entity_inside_a_time_is_judged() => Assert.Equal(
        ["wrong-type"],
        Fixture.Review("Họp <TIMEX TYPE=\"TIME\">lúc trưa ở [P Hà Nội]</TIMEX> nhé.").Codes());

    [Fact]
    public void A_configured_type_can_be_an_element_name()
    {
        const string text = "<DRUG>aspirin</DRUG> <SHIP>Nina</SHIP>";
        Assert.Equal(
            "DRUG",
            Assert.Single(ReviewExactly(text, new() { Types = new(declaredTypes: ["DRUG"]) }).File.Passages[0].Entities).Type);
    }

    [Fact]
    public void No_fix_crosses_structure()
    {
        var review = Fixture.Review("Ông [P Lê Văn Nam] sống ở <b>khu Hà</b> Nội.", Everything);
        Assert.All(
            review.Findings.SelectMany(review.FixesFor), fix => Assert.DoesNotMatch("Hà</b> Nội</ENAMEX>", review.Apply(fix)));
        Assert.DoesNotContain(review.Findings, finding => review.MessageOf(finding).Contains("Hà Nội", StringComparison.Ordinal));
    }

    [Fact]
    public void Where_padding_is_the_convention_a_fix_keeps_it() => AssertFix(
        "wrong-boundary", "Ông[P  Nguyễn Văn] Nam sống ở[L  Hà Nội].", "Ông[P  Nguyễn Văn Nam] sống ở[L  Hà Nội].");

    [Fact]
    public void A_lone_padded_tag_gets_a_finding() => AssertFix(
        "padded-entity", "Ông [P Lê Văn Nam] sống ở[L  Hà Nội].", "Ông [P Lê Văn Nam] sống ở [L Hà Nội].");
}


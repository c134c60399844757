using NerLsp.Review.Descriptions;
using NerLsp.Review.Fixes;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Review;

public class RefactoringTests
{
    [Theory]
    [InlineData("Wrap as LOCATION", "ở$0 Huế $1về", "ở [L Huế] về")]
    [InlineData("Wrap as LOCATION", "Tôi sống ở Hà$0 Nội.", "Tôi sống ở [L Hà Nội].")]
    [InlineData("Wrap as LOCATION", "$0Hue$1\u0302\u0301", "[L Hue\u0302\u0301]")]
    [InlineData("Wrap as ORGANIZATION", "$0UBND [L Huế$1]", "[O UBND [L Huế]]")]
    [InlineData("Wrap as LOCATION", "[O UBND $0Huế$1]", "[O UBND [L Huế]]")]
    [InlineData("Change type to PERSON", "[O a [L $0b]]", "[O a [P b]]")]
    [InlineData("Unwrap ORGANIZATION", "[O $0người dân [L Huế]]", "người dân [L Huế]")]
    public void Any_tag_or_selection_can_be_changed(string title, string before, string after) =>
        AssertRefactoring(title, before, after);

    [Theory]
    [InlineData("$0a [L b$1 c]")]
    [InlineData("<p>$0a</p><p>b$1</p>")]
    [InlineData("trời $0đẹp")]
    public void No_tag_is_offered_where_none_fits(string text)
    {
        var (review, selection) = WithSelection(text);
        Assert.Empty(review.RefactoringsAt(selection));
    }

    [Theory]
    [InlineData("Ông ấy thăm [O Bộ Quốc phòng [L $0Mỹ]] hôm qua.", true)]
    [InlineData("Ông ấy thăm [O Bộ Quốc phòng $0Mỹ] hôm qua.", false)]
    [InlineData("Ông ấy thăm Bộ Quốc phòng $0Mỹ hôm qua.", false)]
    public void A_description_has_type_probability_runners_up_level_and_parent(string text, bool isTagged)
    {
        var (review, cursor) = WithSelection(text);
        var description = review.Describe(cursor.Start)!;
        Assert.Equal(
            ("Mỹ", "LOCATION", isTagged, 1), (description.Text, description.Type, description.IsTagged, description.Level));
        Assert.Equal(new("ORGANIZATION", "Bộ Quốc phòng Mỹ"), description.Parent);
        Assert.InRange(description.Probability!.Value, 0.8, 1);
        Assert.InRange(description.RunnersUp.Sum(other => other.Probability), 0, 0.2);
        Assert.Equal(3, description.RunnersUp.Count);
    }

    [Fact]
    public void Wrapping_a_loose_accent_leaves_the_space_before_it_outside()
    {
        var review = ReviewExactly("a \u0301b", new());
        Assert.Equal(Tags("a [P \u0301b]"), review.Apply(review.RefactoringsAt(new(2, 4))[0]));
    }
}

using NerLsp.Review.Findings;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Models;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Review;

/// <summary>A model's tag set is not forced on a corpus that has another.</summary>
public sealed class TagSetTests
{
    private const string Visit = "Der französische Präsident hat gestern die Stadt [L Hamburg] besucht.";

    private static readonly ReviewOptions German = new() { Models = new FixedModel(ModelStore.Load("de")) };

    [Fact]
    public void A_new_member_of_a_family_of_types_is_no_slip() =>
        Assert.Empty(
            ReviewExactly($"Er ist mit den {ToyCorpus.Tag("GPEderiv", "Berliner")} Freunden in der Stadt.", German).Codes());

    [Fact]
    public void A_slip_for_a_type_that_only_the_model_has_waits_for_a_person()
    {
        var text = $"The {ToyCorpus.Tag("VESSELS", "Kobami")} sailed.";
        var options = new ReviewOptions
        {
            Models = new FixedModel(Vietnamese with { Types = ["VESSEL", "CREW", "PORT", "CARGO"] }),
        };
        Assert.Contains("unknown-type", ReviewExactly(text, options).Codes());
        Assert.Equal(0, ReviewExactly(text, options with { FixConfidence = 2 }).WithConfidentFixes().Count);
        Assert.Equal(
            1,
            ReviewExactly(text, options with { FixConfidence = 2, Types = new(declaredTypes: ["VESSEL"]) })
                .WithConfidentFixes().Count);
    }

    [Fact]
    public void A_type_that_the_corpus_never_uses_is_a_hint_and_is_not_fixed_in()
    {
        var options = German with { FixConfidence = 0.3 };
        AssertForeign(Fixture.Review(Visit, options));
        AssertFixed(Fixture.Review($"{Visit}\nDie {ToyCorpus.Tag("LOCderiv", "deutsche")} Regierung war dabei.", options));
        AssertFixed(Fixture.Review(Visit, options with { Types = new(declaredTypes: ["LOC", "LOCderiv"]) }));
    }

    [Fact]
    public void A_large_flat_corpus_is_not_nested()
    {
        const string Nested = "Anh học ở [O Đại học [L Huế]].\n";
        const string Study = "Tôi học ở [O Đại học Hà Nội].\n";
        var options = new ReviewOptions { Models = new FixedModel(Vietnamese), MinConfidence = 0.3, FixConfidence = 0.3 };
        var flat = string.Concat(Enumerable.Repeat("Chúng tôi sống ở [L Đà Nẵng] từ năm ngoái.\n", 200));
        Assert.Empty(Fixture.Review(flat + Study, options).Findings);
        Assert.Contains(
            Tags(Study), Fixture.Review(flat + Study + "Tôi ở [L [L Huế]].", options).WithConfidentFixes().Review.File.Text);
        Assert.Empty(Fixture.Review(flat + Study + Nested, options).Findings);
        AssertFixed(Fixture.Review(flat + Study + Nested + Nested + Nested, options));
    }

    private static void AssertForeign(FileReview review)
    {
        Assert.Equal(Severity.Hint, Assert.Single(review.Findings).Severity);
        Assert.Null(review.FixAll());
    }

    private static void AssertFixed(FileReview review)
    {
        Assert.Equal(Severity.Warning, Assert.Single(review.Findings).Severity);
        Assert.NotNull(review.FixAll());
    }
}


using NerLsp.Corpus;
using NerLsp.Review.Decisions;
using NerLsp.Review.Findings;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tests.Support;
using NerLsp.Workspace.State;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Review;

public sealed class DecisionTests : IDisposable
{
    private const string Doubted = "Tôi sống ở [O Hà Nội] từ nhỏ.";

    private readonly TestFolder _folder = new();

    private StateFolder State => new(_folder.Root);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_dismissal_holds_for_check_through_edits_elsewhere_until_it_is_undone()
    {
        var dismissal = DismissalIn(Doubted);
        DismissalFile.Add(State, dismissal);
        _folder.Write(
            "moved/b.muc", Tags($"Một câu mới.\r\nBa mẹ bảo: {Doubted.Replace("Hà", "Ha\u0300", StringComparison.Ordinal)}"));
        Assert.Empty(_folder.Run("check ~ --format json").Codes);
        DismissalFile.Remove(State, dismissal);
        Assert.Equal(["wrong-type"], _folder.Run("check ~ --format json").Codes);
    }

    [Theory]
    [InlineData("Tôi sống ở [P Hà Nội] từ nhỏ.")]
    [InlineData("Anh bay đến [O Hà Nội] hôm qua.")]
    public void It_does_not_cover_another_tag_or_context(string text) =>
        Assert.Single(
            Fixture.Review(
                    text,
                    new()
                    {
                        Models = new FixedModel(Vietnamese),
                        Dismissed = new HashSet<Dismissal> { DismissalIn(Doubted) },
                    })
                .Findings);

    [Fact]
    public void The_file_is_sorted_versioned_and_safe_to_write_at_once()
    {
        Parallel.For(0, 12, number => DismissalFile.Add(State, new($"Huế {number:D2}", null, "ở", "\"")));
        var lines = File.ReadAllLines(State.DismissalsPath);
        Assert.Equal("""{"text":"Huế 00","tagged":null,"before":"ở","after":"\"","version":1}""", lines[0]);
        Assert.Equal(12, DismissalFile.Read(State.DismissalsPath).Count);
        Assert.Equal(lines.Order(StringComparer.Ordinal), lines);
    }

    [Fact]
    public void A_line_left_by_a_merge_is_named_and_the_file_is_not_rewritten()
    {
        _folder.Write(".nerlsp/dismissed.jsonl", "<<<<<<< ours\n");
        _folder.Write("a.muc", "x");
        _folder.Run("check ~").AssertFails("dismissed.jsonl:1", "not a dismissal");
        Assert.Throws<InputException>(() => DismissalFile.Add(State, DismissalIn(Doubted)));
        Assert.Equal("<<<<<<< ours\n", _folder.Read(".nerlsp/dismissed.jsonl"));
    }

    [Fact]
    public void Like_findings_follow_a_decision_and_little_else_moves()
    {
        DecisionLog.Add(State, AcceptanceIn(Doubted).Reversed());
        var taught = Assert.Single(DecisionLog.Read(State)).Teach(Vietnamese, TypeNames.Default);
        const string alike = "Anh ấy làm việc ở [O Hà Nội] đã lâu.";
        Assert.Single(Fixture.Review(alike).Findings);
        Assert.Empty(Fixture.Review(alike, new() { Models = new FixedModel(taught) }).Findings);

        const string unrelated = "Ông Lê Văn Nam sống ở Đà Nẵng từ nhỏ.";
        Assert.All(new Tagger(Vietnamese).Read(unrelated).Candidates, before =>
            Assert.Equal(before.Marginal, new Tagger(taught).Read(unrelated).MarginalOf(before.Mention), 0.05));
        Assert.Equal(ModelFile.ToBytes(Vietnamese), ModelFile.ToBytes(taught));
    }

    [Fact]
    public void Only_the_span_that_was_decided_on_is_learned()
    {
        // The untagged name later in the sentence is a second mistake, which nobody has vouched for.
        const string text = "Tôi sống ở [O Hà Nội] từ nhỏ với ông Lê Văn Nam.";
        var taught = AcceptanceIn(text).Reversed().Teach(Vietnamese, TypeNames.Default);
        var (before, after) = (
            Fixture.Review(text).Findings[1],
            Assert.Single(Fixture.Review(text, new() { Models = new FixedModel(taught) }).Findings));
        Assert.Equal(before.Range, after.Range);
        Assert.Equal(before.Confidence, after.Confidence, 0.05);
    }

    private static Dismissal DismissalIn(string text)
    {
        var review = Fixture.Review(text);
        return review.DismissalOf(review.Findings[0])!;
    }

    private static Decision AcceptanceIn(string text)
    {
        var review = Fixture.Review(text);
        return review.AcceptanceOf(review.Findings[0])!;
    }
}


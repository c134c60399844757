using NerLsp.Corpus;
using NerLsp.Review.Decisions;
using NerLsp.Review.Findings;
using NerLsp.Review.Versions;
using NerLsp.Tests.Support;
using NerLsp.Workspace.State;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Ranking;

public sealed class TeachingTests
{
    private const string Doubtful = "Anh ấy làm việc ở [O Hà Nội] đã lâu.";
    private static readonly ReviewOptions Untaught = new() { Models = new FixedModel(Vietnamese), MinConfidence = 0 };

    private static readonly List<Decision> Acceptances =
    [
        .. from place in new[] { "Hà Nội", "Đà Nẵng", "Huế", "Cần Thơ", "Hải Phòng", "Nha Trang" }
           from lead in new[] { "Tôi sống ở", "Họ đang ở", "Mưa lớn ở" }
           select AcceptanceIn($"{lead} [O {place}] hôm nay."),
    ];

    [Fact]
    public void Mistakes_of_an_accepted_kind_rise_and_those_of_a_refuted_kind_sink()
    {
        var unsure = "Tin từ [O Vinh] đã về.";
        Assert.True(FindingIn(unsure, Acceptances).Confidence > FindingIn(unsure, []).Confidence);
        Assert.True(FindingIn(Doubtful, Acceptances.ConvertAll(decision => decision.Reversed())).Confidence < 0.25);
    }

    [Fact]
    public void What_was_taught_never_makes_a_fix_automatic_but_can_hold_one_back()
    {
        var untaught = FindingIn(Doubtful, []).Confidence;
        var taught = FindingIn(Doubtful, Acceptances);
        var between = Untaught with { FixConfidence = (untaught + taught.Confidence) / 2 };
        Assert.True(taught.Confidence > untaught);
        Assert.False(taught.IsAutomatic(between));

        Assert.False(taught.IsAutomatic(Untaught with { FixConfidence = 0.5, MinConfidence = between.FixConfidence!.Value }));

        var low = Untaught with { FixConfidence = 0.5 };
        Assert.True(taught.IsAutomatic(low));
        Assert.False(FindingIn(Doubtful, Acceptances.ConvertAll(decision => decision.Reversed())).IsAutomatic(low));
    }

    [Fact]
    public void A_name_that_a_person_tagged_grows_more_likely_whatever_else_was_refuted()
    {
        const string other = "Ông [P Nam] sống ở Đà Nẵng.";
        var refuted = new[] { "Huế", "Hà Nội", "Cần Thơ" }.Select(
            place => AcceptanceIn(other.Replace("Đà Nẵng", place)).Reversed());
        var byHand = new Decision("Đà Nẵng rất đẹp.", Right: [new(new(0, 2), TypeNames.Default.KeyOf("LOCATION"))], Wrong: []);
        Assert.True(FindingIn(other, [.. refuted]).Confidence < FindingIn(other, []).Confidence);
        Assert.True(FindingIn(other, [.. refuted, byHand]).Confidence > FindingIn(other, []).Confidence);
    }

    [Fact]
    public void A_slip_made_by_hand_does_not_vouch_for_itself()
    {
        var slip = AcceptanceIn(Doubtful).Reversed() with { Lesson = null };
        Assert.Equal(FindingIn(Doubtful, []).Confidence, FindingIn(Doubtful, [slip]).Confidence, precision: 6);
        const string elsewhere = "Tôi sống ở [O Hà Nội] từ nhỏ.";
        Assert.True(FindingIn(elsewhere, [slip]).Confidence < FindingIn(elsewhere, []).Confidence);
    }

    [Fact]
    public void Tags_that_come_back_by_any_way_take_back_the_fixes_in_between_but_no_dismissal()
    {
        using var folder = new TestFolder();
        var lessons = new Lessons(new(folder.Root));
        var retyped = Acceptances[0];
        var tagged = new Decision(retyped.Sentence, Right: retyped.Wrong, Wrong: []);
        lessons.Follow([tagged]);
        lessons.Follow([retyped]);
        Assert.Equal(2, lessons.Decisions.Current.Count);
        lessons.Follow([new(retyped.Sentence, Right: [], Wrong: retyped.Right)]);
        Assert.Empty(lessons.Decisions.Current);

        lessons.Decisions.Add(retyped.Reversed());
        lessons.Follow([retyped]);
        Assert.Equal([retyped], lessons.Decisions.Current);
    }

    [Fact]
    public void Undoing_a_dismissal_leaves_the_tag_that_was_made_by_hand()
    {
        using var folder = new TestFolder();
        var lessons = new Lessons(new(folder.Root));
        var review = Fixture.Review("Hôm nay trời [P mưa] rất to.", Untaught);
        var dismissal = review.DismissalOf(review.Findings[0])!;
        var refutation = review.AcceptanceOf(review.Findings[0])!.Reversed();
        lessons.Follow([refutation with { Lesson = null }]);
        lessons.Dismiss(dismissal, refutation);
        Assert.Equal(2, lessons.Decisions.Current.Count);
        lessons.UndoDismissal(dismissal);
        Assert.Null(Assert.Single(lessons.Decisions.Current).Lesson);
    }

    [Fact]
    public void A_lesson_survives_the_log_and_garbage_is_no_lesson()
    {
        using var folder = new TestFolder();
        DecisionLog.Add(new(folder.Root), Acceptances[0]);
        Assert.Equal(
            FindingIn(Doubtful, Acceptances[..1]).Confidence,
            FindingIn(Doubtful, [.. DecisionLog.Read(new(folder.Root))]).Confidence);
        Assert.All(new[] { "", "not Base64!", "////////////////" }, packed => Assert.Null(Lesson.Unpack(packed)));
    }

    private static Finding FindingIn(string text, List<Decision> decisions) =>
        Assert.Single(Fixture.Review(text, Untaught with { Teaching = decisions.Count > 0 ? new(decisions) : null }).Findings);

    private static Decision AcceptanceIn(string text)
    {
        var review = Fixture.Review(text, Untaught);
        return review.AcceptanceOf(review.Findings[0])!;
    }
}


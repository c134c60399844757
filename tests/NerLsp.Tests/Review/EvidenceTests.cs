using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Versions;
using NerLsp.Review.Wording;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Review;

public class EvidenceTests
{
    // The model has no idea what this lower-case name is, so only the corpus can know.
    private static readonly string[] Uses =
    [
        "Họ làm việc cho @ từ lâu.",
        "Hôm qua @ đã họp.",
        "Tôi nhận thư của @ sáng nay.",
        "Theo @, giá sẽ giảm.",
        "Chị ấy rời @ năm ngoái.",
        "Ai cũng biết @ rất lớn.",
    ];

    private readonly CorpusIndex _index = new();

    [Fact]
    public void Words_that_the_corpus_mostly_tags_are_reported_with_counts_and_links()
    {
        Save("other.muc", UsedAs("[O zolba]"));
        var review = Open("Ông [P Lê Văn Nam] gọi cho zolba hôm qua.");
        var finding = Assert.Single(review.Findings);
        Assert.Equal("inconsistent-entity", finding.Kind.Code);
        Assert.StartsWith(
            "\"zolba\" has no tag here, but is ORGANIZATION in 6 of 6 other places",
            review.MessageOf(finding),
            StringComparison.Ordinal);
        Assert.Equal(new("other.muc", new(2, 37, 2, 42)), review.PrecedentsOf(finding, count: 3)[1]);
        Assert.Equal(Tags("Ông [P Lê Văn Nam] gọi cho [O zolba] hôm qua."), review.Apply(review.FixesFor(finding)[0]));
    }

    [Fact]
    public void The_index_follows_a_file_that_changes_or_goes()
    {
        const string text = "Ông [P Lê Văn Nam] gọi cho zolba hôm qua.";
        Assert.Empty(Open(text).Findings);
        Save("other.muc", UsedAs("[O zolba]"));
        Assert.Single(Open(text).Findings);
        Save("other.muc", UsedAs("zolba") + "[P Nam]");
        Assert.Empty(Open(text).Findings);
        Save("other.muc", UsedAs("[O zolba]"));
        _index.Remove("other.muc");
        Assert.Empty(Open(text).Findings);
    }

    [Fact]
    public void A_file_is_no_evidence_for_itself_and_neither_is_a_copy()
    {
        const string text = "Tôi sống ở [P Hà Nội] từ nhỏ.\n";
        var alone = Assert.Single(Open(text).Findings).Confidence;
        Save("open.muc", UsedAs("[P Hà Nội]"));
        Save("copy.muc", text);
        Assert.Equal([alone, alone], Open(text + text).Findings.Select(finding => finding.Confidence));
    }

    [Fact]
    public void The_model_and_the_corpus_together_make_one_surer_finding()
    {
        const string text = "Tôi sống ở [P Hà Nội] từ nhỏ.";
        var alone = Open(text).Findings[0].Confidence;
        Save("other.muc", UsedAs("[L Hà Nội]"));
        Assert.Equal(["wrong-type"], Open(text).Codes());
        Assert.True(Open(text).Findings[0].Confidence > alone);
    }

    [Fact]
    public void A_documents_own_mentions_silence_a_model_that_keeps_disagreeing()
    {
        Assert.NotEmpty(Open("Tôi sống ở [O Hà Nội] từ nhỏ.").Findings);
        Assert.DoesNotContain(Open(UsedAs("[O Hà Nội]")).Findings, finding => finding.Confidence > 0.5);
    }

    [Fact]
    public void Context_outweighs_a_majority()
    {
        Save(
            "other.muc",
            string.Concat(
                Enumerable.Range(1, 4)
                    .Select(day => $"Ngày {day}, họ bay đến [L Hồ Chí Minh].\nNgày {day}, họ ở [L TP Hồ Chí Minh].\n")
            ) + "Bác [P Hồ Chí Minh] nói.");
        Assert.Empty(Open("Chủ tịch [P Hồ Chí Minh] đã đọc bản tuyên ngôn.").Findings);
    }

    [Fact]
    public void One_edit_fixes_every_place_with_the_same_mistake()
    {
        var review = Open("Tôi sống ở [P Hà Nội].\nAnh bay đến [P Hà Nội] và [P Đà Nẵng].");
        var fix = RepeatedFix.Of(review, review.MistakeOf(review.Findings[0])!)!;
        Assert.Equal(2, fix.Count);
        Assert.Equal(
            Tags("Tôi sống ở [L Hà Nội].\nAnh bay đến [L Hà Nội] và [P Đà Nẵng]."), TextEdit.Apply(review.File.Text, fix.Edits));
    }

    [Fact]
    public void The_background_names_the_model_its_reasons_and_the_usage_elsewhere()
    {
        Save("other.muc", UsedAs("[P Kha]") + "Có [L sông Kha].");
        var (review, cursor) = (Open("Tôi đã gặp ông [P Kha] hôm qua."), 40);
        var background = EntityBackground.At(review, cursor)!;
        Assert.Equal("vi", background.ModelName);
        Assert.Contains(background.Reasons, reason => reason is { Phrase: "follows", Words: "ông", Weight: > 0 });
        Assert.Equal([new("PERSON", false, 6), new(null, true, 1)], background.Elsewhere);
    }

    private static string UsedAs(string name) => string.Join('\n', Uses).Replace("@", name, StringComparison.Ordinal) + "\n";

    private void Save(string path, string text) =>
        _index.Set(path, Fixture.Read(Tags(text), name: path).Documents(), TypeNames.Default);

    private FileReview Open(string text) =>
        Fixture.Review(
            text,
            new()
            {
                Models = new FixedModel(Vietnamese),
                Corpus = new(_index, "open.muc"),
            });
}


using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Ranking;

public sealed class ConventionTests : IDisposable
{
    private static readonly string[] Names = ["Nam", "Hùng", "Minh", "Tuấn", "Sơn", "Long", "Dũng", "Hải", "Bình", "Khoa"];
    private static readonly string[] Families = ["Nguyễn Văn", "Trần Quốc", "Lê Đức", "Phạm Minh", "Hoàng Anh", "Vũ Đình"];
    private static readonly string[] Endings = ["đã phát biểu", "đến thăm trường", "trả lời báo chí", "ký quyết định"];

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_departure_throughout_is_said_once_and_a_slip_beside_it_is_still_found()
    {
        _folder.Write("a.muc", Tags(Corpus(titlesInside: 60)));
        _folder.Write("b.muc", Tags("Chúng tôi sống ở [P Hà Nội] từ năm ngoái.\nHọ đến [L Huế].\n"));
        var result = _folder.Run("check ~ --format json");
        Assert.Equal(["wrong-type"], result.Codes);
        var note = Assert.Single(result.Errors.TrimEnd().Split('\n').SkipLast(1));
        Assert.Contains("PERSON tags that take in the words before a name", note);
        Assert.Contains("nerlsp audit", note);
    }

    [Fact]
    public void The_same_departure_here_and_there_is_a_slip()
    {
        _folder.Write("a.muc", Tags(Corpus(titlesInside: 4)));
        var result = _folder.Run("check ~ --format json");
        Assert.Equal(Enumerable.Repeat("wrong-boundary", 4), result.Codes);
        Assert.Equal("nerlsp: checked 1 file and 240 tags by the model vi\n", result.Errors);
    }

    [Fact]
    public void A_finding_is_less_sure_in_a_corpus_that_is_otherwise_clean()
    {
        var slip = "Hôm qua [P ông Đỗ Văn Tư] đã về.\n";
        Assert.True(ConfidenceIn(slip + Corpus(titlesInside: 0)) < ConfidenceIn(slip + Corpus(titlesInside: 8)));

        double ConfidenceIn(string text)
        {
            _folder.Write("a.muc", Tags(text));
            return _folder.Run("check ~ --format json").Findings[0].GetProperty("confidence").GetDouble();
        }
    }

    /// <summary>240 sentences with one person each.</summary>
    private static string Corpus(int titlesInside) => string.Concat(Endings
        .SelectMany(_ => Families, (ending, family) => (ending, family))
        .SelectMany(_ => Names, (pair, name) => (Name: $"{pair.family} {name}", Ending: pair.ending))
        .Select((sentence, index) => index < titlesInside
            ? $"Sáng nay [P ông {sentence.Name}] {sentence.Ending}.\n"
            : $"Sáng nay ông [P {sentence.Name}] {sentence.Ending}.\n"));
}

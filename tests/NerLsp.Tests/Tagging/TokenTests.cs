using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;
using NerLsp.Tagging.Words;

namespace NerLsp.Tests.Tagging;

public class TokenTests
{
    [Theory]
    [InlineData("Ở TP.HCM, giá 10.000 (9/2)", "Ở|TP|.|HCM|,|giá|10.000|(|9/2|)")]
    [InlineData("Việt-Mỹ B-52 Ki-moon U.S. Hà_Nội", "Việt|-|Mỹ|B-52|Ki-moon|U.S|.|Hà|Nội")]
    [InlineData("Hue\u0302\u0301👩‍👩‍👧𠮷北京 &UR; S&P", "Hue\u0302\u0301|👩‍👩‍👧|𠮷|北|京|&UR;|S|&|P")]
    public void Text_is_cut_into_syllables_numbers_and_marks(string text, string expected)
    {
        var tokens = new List<TextRange>();
        Tokenizer.Split(text, tokens);
        Assert.Equal(expected, string.Join('|', tokens.Select(token => token.In(text).ToString())));
    }

    [Theory]
    [InlineData("Tôi ở TP. Hồ Chí Minh.| Anh ở Huế.")]
    [InlineData("Ông J. K. Rowe và chị Đ. Lan đến.| “Họ về rồi!”| Ai biết?")]
    [InlineData("PGS.TS. Lê Văn A. nói với Mr. Smith về Tp. Vinh.")]
    [InlineData("Một tiêu đề\n|Câu đầu.\r\n|Câu sau.\r|hết")]
    [InlineData("Họ đến thăm tỉnh\nnghèo nhất.\n\n|xong")]
    [InlineData("gọi cho mẹ\n|bật đèn\n|mấy giờ rồi\n|tắt nhạc\n|mở cửa")]
    [InlineData("他来了。|她走了！")]
    public void Sentences_survive_initials_and_abbreviations(string marked)
    {
        var text = marked.Replace("|", "", StringComparison.Ordinal);
        Assert.Equal(
            marked.Split('|', StringSplitOptions.TrimEntries),
            SentenceSplitter.Split(text, []).Select(range => range.In(text).ToString()));
    }

    [Fact]
    public void An_edit_in_an_endless_line_leaves_the_later_cuts_in_place()
    {
        var random = new Random(1);
        var text = string.Join(' ', Enumerable.Range(0, 20_000).Select(_ => new string(random.GetItems<char>("abcdefgh", 4))));
        var (before, after) = (Pieces(text), Pieces("more words " + text));
        Assert.InRange(before.Max(piece => piece.Length), 1, 1500);
        Assert.InRange(after.Except(before).Count(), 1, 3);

        static List<string> Pieces(string text) =>
            SentenceSplitter.Split(text, []).ConvertAll(range => range.In(text).ToString());
    }

    [Theory]
    [InlineData("Vie\u0323\u0302t", "Việt")]
    [InlineData("Viê\u0323t", "Việt")]
    [InlineData("Tru\u031Bo\u031B\u0300ng", "Trường")]
    [InlineData("Hoà", "Hòa")]
    [InlineData("THUỶ", "THỦY")]
    [InlineData("quý", "quý")]
    [InlineData("hoàn", "hoàn")]
    [InlineData("Ðà", "Đà")]
    [InlineData("Mu\u0308n\u00ADchen", "München")]
    public void Ways_of_typing_a_word_have_one_form(string typed, string form) => Assert.Equal(form, WordForm.Of(typed));

    [Theory]
    [InlineData("iPhone", "MixedCase")]
    [InlineData("U.S", "Acronym")]
    [InlineData("B52", "EndsInDigits")]
    [InlineData("03-11-1984", "Date")]
    [InlineData("Buôn Mê Thuột", "Name")]
    [InlineData("21B", "Code")]
    [InlineData("2kg", "Weight")]
    [InlineData("10,000", "DigitsAndComma")]
    [InlineData("IBM", "AllCapitals")]
    public void Shapes_follow_the_paper(string word, string flag)
    {
        Assert.True(WordShape.Of(word).Flags.HasFlag(Enum.Parse<ShapeFlags>(flag)));
        Assert.False(WordShape.Of("nhà").Flags.HasFlag(Enum.Parse<ShapeFlags>(flag)));
    }
}


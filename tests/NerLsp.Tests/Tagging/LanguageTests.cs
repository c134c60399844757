using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Induction;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Languages;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Scoring;
using NerLsp.Tagging.Words;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Tagging;

public sealed class LanguageTests : IDisposable
{
    private const string French =
        "Le maire de Lyon est arrivé dans la ville pour une visite avec les élèves du quartier et leurs parents.";

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("vi", "Hôm qua trời mưa rất to.")]
    [InlineData("de", "Der Zug ist heute nicht pünktlich.")]
    [InlineData("en", "The train was late again.")]
    [InlineData("zh", "火车今天又晚点了。")]
    [InlineData("zh", "火車今天又誤點了。")]
    [InlineData("und", "電車は今日も遅れました。")]
    [InlineData("und", "Поезд сегодня опять опоздал.")]
    [InlineData("und", French)]
    [InlineData("vi", "Hom qua troi mua rat to o thanh pho.")]
    [InlineData("vi", "THỦ TƯỚNG THĂM CÁC TỈNH MIỀN NÚI")]
    [InlineData("en", "Nguyễn Văn Thành met Phạm Thị Hồng in Hà Nội on Monday, and flew to Đà Nẵng.")]
    [InlineData("en", "Wang Jianguo (王建国) visited Beijing (北京) on Monday and spoke to the students.")]
    [InlineData("en", "Norvik is a company in Oslo.")]
    [InlineData(
        "de", "Petra Lindemann war gestern in Paris. Dort traf sie Paul, um am Abend einen Vertrag des Landes vorzustellen.")]
    [InlineData("und", "東京大学大学院法学政治学研究科教授の田中太郎氏が京都訪問。")]
    [InlineData("und", "După școală, el a plecat să studieze la Viena, fără să termine facultatea.")]
    [InlineData("und", "Hij zei dat we in Den Haag zijn en dat die stad mooi was.")]
    [InlineData("und", "Urodził się w Zaosiu, a to miasto leży na wschodzie. Był to wielki twórca.")]
    [InlineData("und", "Također je među najboljim igračima, a osvojio je mnogo međunarodnih turnira.")]
    [InlineData("und", "Pierre habite Lyon.")]
    [InlineData(null, "Nokia 3310")]
    public void The_language_is_told_from_the_text(string? language, string text) =>
        Assert.Equal(language, new LanguageSampler().Across([text]).Language);

    [Theory]
    [InlineData("Gestern hat Petra Lindemann (42) die Schule in Hamburg besucht.", "Petra Lindemann", "Hamburg")]
    [InlineData("Yesterday, Peter Lindemann's team flew to Canada.", "Peter Lindemann", "Canada")]
    [InlineData("昨天，王建国从上海出发，前往日本。", "王建国", "上海", "日本")]
    [InlineData("昨天，王建國從上海出發，前往德國。", "王建國", "上海", "德國")]
    public void Raw_text_is_tagged_by_the_model_of_its_language(string text, params string[] names)
    {
        _folder.Write("raw.txt", text);
        var tagged = _folder.Run("tag ~/raw.txt").Output;
        Assert.All(names, name => Assert.Contains($"\">{name}</ENAMEX>", tagged));
    }

    [Theory]
    [InlineData("Hi Sam", "en", "en")]
    [InlineData("Angela Merkel 2005", "de", "de")]
    [InlineData("pizza napoletana", "en", "en")]
    [InlineData("Angela Merkel wohnt seit Jahren in Berlin.", "vi", "de")]
    [InlineData("Tôi sống ở Hà Nội từ nhỏ.", "en", "vi")]
    [InlineData("王建国从上海出发。", "en", "zh")]
    [InlineData("Hij is in Gent.", "und", "und")]
    public void A_short_text_has_the_language_around_it_unless_its_own_is_clear(string text, string usual, string language) =>
        Assert.Equal(language, new LanguageSampler().Across([text]).LanguageAmong(usual));

    [Fact]
    public void In_another_language_only_the_markup_is_checked_and_that_is_said_of_each_file()
    {
        foreach (var name in new[] { "a.muc", "b.muc" })
            _folder.Write(name, $"{French} {ToyCorpus.Tag("PERSON", "Paris")}</ENAMEX>");
        var result = _folder.Run("check ~/a.muc ~/b.muc --min-confidence 0 --format json");
        Assert.Equal(["stray-close-tag", "stray-close-tag"], result.Codes);
        Assert.Matches(@"a\.muc: .*audit can learn.*\n.*b\.muc: .*audit can learn.*\n.* with no model\n$", result.Errors);
    }

    [Fact]
    public void GermEval_counts_levels_from_the_outside_and_loosely_takes_a_derivation_for_its_type()
    {
        var scores = new GermEvalScores();
        var gold = new AnnotatedText(
            "",
            "",
            [Entity(0, 9, "ORG"), Entity(0, 4, "LOC"), Entity(10, 14, "LOCderiv"), Entity(20, 24, "ORG"), Entity(20, 24, "LOC")],
            []);
        var guess = gold with
        {
            Entities = [Entity(0, 4, "LOC"), Entity(10, 14, "LOC"), Entity(20, 24, "ORG"), Entity(20, 24, "LOC")],
        };
        foreach (var level in new[] { 1, 2 })
            scores.Add(level, GermEvalScores.AtLevel(gold, level), GermEvalScores.AtLevel(guess, level), TypeNames.Default);
        Assert.Equal(
            (new Tally(3, 3, 1, 1), new Tally(2, 1, 1, 1), new Tally(5, 4, 3, 3)), (scores.Outer, scores.Inner, scores.Loose));

        static EntitySpan Entity(int start, int end, string type) => new(new TextRange(start, end), type);
    }

    [Fact]
    public void Suffixes_and_compounds_are_learned_from_counts()
    {
        var morphology = Morphology.Learn(
            new()
            {
                ["stadt"] = 90,
                ["hafen"] = 70,
                ["hafens"] = 9,
                ["berlin"] = 80,
                ["berlins"] = 5,
                ["hafenstadt"] = 2,
            });
        Assert.Equal("Berlin", morphology.StemOf("Berlins"));
        Assert.Equal(["Hafen", "Stadt"], morphology.Split("Hafenstadt"));
        Assert.Equal(["Berlin"], morphology.Split("Berlin"));
    }

    [Fact]
    public void The_ngram_dictionary_leaves_out_a_string_that_occurs_only_within_a_longer_one()
    {
        var (vocabulary, random) = (new Vocabulary(), new Random(1));
        var particles = Enumerable.Range(0, 20).Select(index => (char)('丁' + index)).ToArray();
        var sentences = Enumerable.Range(0, 12).Select(_ => NameLists.PhraseOf($"{Filler()}黑龙江{Filler()}", vocabulary)).ToList();
        var dictionary = NgramDictionary.From(sentences);
        Assert.Equal((true, false, false), (IsWord("黑龙江"), IsWord("黑龙"), IsWord("龙江")));

        string Filler() => new(random.GetItems(particles, 40));

        bool IsWord(string text)
        {
            var lists = new ushort[NameLists.MaxPhraseLength];
            dictionary.Match(NameLists.PhraseOf(text, vocabulary), lists);
            return lists[text.Length - 1] != 0;
        }
    }

    [Fact]
    public void A_name_from_a_confident_sentence_mends_an_unsure_one()
    {
        var (vocabulary, mending) = (new Vocabulary(), new Mending());
        var unsure = NameLists.PhraseOf("见林大山了", vocabulary);
        List<List<Mention>> readings = [[new(2, 4, 1)], [new(1, 4, 0)], []];
        Assert.Equal(readings[0], mending.Mend(unsure, readings));
        mending.Learn(NameLists.PhraseOf("林大山说", vocabulary), [new(0, 3, 0)]);
        Assert.Equal(readings[1], mending.Mend(unsure, readings));
    }
}

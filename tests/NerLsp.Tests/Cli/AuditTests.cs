using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Review.Auditing;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;
using NerLsp.Tests.Support;
using NerLsp.Workspace.State;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

public sealed class AuditTests : IDisposable
{
    private static readonly string Mistake =
        $"The ship stopped in {ToyCorpus.Tag("CREW", "Zzqx")} for water & &lt;script>alert(1)&lt;/script>.\n";

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(12)]
    public void The_planted_mistake_ranks_first_in_one_big_file_or_many(int files)
    {
        for (var file = 0; file < files; file++)
            _folder.Write($"{file:D2}.muc", (file == 0 ? Mistake : "") + ToyCorpus.Text(240 / files, seed: file));
        var result = _folder.Run("audit ~ --format json");
        Assert.Equal((1, "wrong-type", 1), (result.Status, result.Codes[0], result.Findings[0].GetProperty("line").GetInt32()));
        Assert.Equal(files, Directory.GetFileSystemEntries(_folder.Root).Length);
    }

    [Fact]
    public void The_few_mistakes_of_a_regular_corpus_are_not_calibrated_away()
    {
        using var corpus = new TestFolder();
        for (var seed = 0; seed < 5; seed++) corpus.Write($"{seed}.muc", ToyCorpus.Text(30, seed));
        corpus.Write("slip.muc", $"The ship stopped in {ToyCorpus.Tag("CREW", "Qbako")} for water.");
        var finding = Assert.Single(corpus.Run("audit ~ --format json").Findings);
        Assert.InRange(finding.GetProperty("confidence").GetDouble(), 0.8, 1);
    }

    [Fact]
    public void Thorough_is_accepted_and_means_the_default()
    {
        _folder.Write("a.muc", Mistake + ToyCorpus.Text(120, seed: 1));
        var usual = _folder.Run("audit ~ --folds 2 --format json");
        Assert.Equal("wrong-type", usual.Codes[0]);
        Assert.Equal(usual.Output, _folder.Run("audit ~ --folds 2 --thorough --format json").Output);
    }

    [Fact]
    public void An_audit_says_how_many_mistakes_it_expects_and_can_fix_them()
    {
        var slip = $"The ship stopped in {ToyCorpus.Tag("CREW", "Qbako")} for water.\n";
        _folder.Write("a.muc", slip + ToyCorpus.Text(150, seed: 1));
        Assert.Contains("expect about 1 real mistake in this finding", _folder.Run("audit ~ --folds 3 --fix").Errors);
        Assert.StartsWith(slip, _folder.Read("a.muc"));

        Assert.Equal(0, _folder.Run("audit ~ --folds 3 --unsafe-fixes").Status);
        Assert.StartsWith(slip.Replace("CREW", "PORT"), _folder.Read("a.muc"));
    }

    [Fact]
    public void The_page_stands_alone_and_corpus_text_stays_text()
    {
        _folder.Write("a&b.muc", Mistake + ToyCorpus.Text(200, seed: 1));
        _folder.Run("audit ~ --folds 3 --html ~/report.html");
        var page = _folder.Read("report.html");
        Assert.Contains("&lt;script&gt;alert(1)", page, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"<script>alert|a&b\.|(src|href)=|https?:", page);
        Assert.All(new[] { "confusion", "counts", "calibration", "filters" }, id =>
            Assert.Contains($"id=\"{id}\"", page, StringComparison.Ordinal));
    }

    [Fact]
    public void Too_little_data_gets_a_clear_message()
    {
        _folder.Write("a.muc", ToyCorpus.Text(5, seed: 1));
        _folder.Run("audit ~").AssertFails("a.muc", "too little to learn from: 5 different sentences");
    }

    [Fact]
    public void Near_duplicates_share_a_fold_and_other_documents_are_spread()
    {
        var random = new Random(1);
        var texts = Enumerable.Range(0, 40)
            .Select(_ => string.Join(' ', Enumerable.Range(0, 30).Select(_ => new string(random.GetItems<char>("abcdefgh", 5)))))
            .ToList();
        texts[21] = "Preface words " + texts[3];
        var folds = Folds.Deal(CorpusOf(texts), count: 5);
        Assert.Equal(folds[3], folds[21]);
        Assert.All(folds.CountBy(fold => fold), pair => Assert.InRange(pair.Value, 7, 9));
    }

    [Fact]
    public void No_sentence_is_judged_by_a_model_that_saw_it_and_the_cache_gives_the_same_models()
    {
        var corpus = CorpusOf([Mistake + ToyCorpus.Text(150, seed: 1)]);
        var learned = LearnedCorpus.Learn(
            corpus, TrainingPlans.For(corpus, Recipes.ForLanguage(null)), witness: null, foldCount: 3, new(Threads: 2));
        LearnedCache.Write(new StateFolder(_folder.Root), learned);
        var cached = LearnedCache.Read(new(_folder.Root))!;
        Assert.Equal(learned.Models.Select(ModelFile.ToBytes), cached.Models.Select(ModelFile.ToBytes));
        Assert.Equal("*\n", _folder.Read(".nerlsp/cache/.gitignore"));

        var seeing = cached.Models.First(model => model.HasSeen(corpus.Sentences[0].Hash));
        var review = ReviewExactly(
            Mistake, new() { Models = new FixedModel(cached.For("unknown", TypeNames.Default) with { Main = seeing }) });
        Assert.Equal(
            cached.Models.Single(model => !model.HasSeen(corpus.Sentences[0].Hash)).Name,
            EntityBackground.At(review, review.Findings[0].Range.Start)!.ModelName);
        Assert.False(cached.Content.DiffersMuchFrom(CorpusContent.Of(CorpusOf([ToyCorpus.Text(152, seed: 1)]))));
        Assert.True(cached.Content.DiffersMuchFrom(CorpusContent.Of(CorpusOf([ToyCorpus.Text(200, seed: 1)]))));
    }

    [Fact]
    public void The_shipped_model_teaches_only_a_corpus_that_it_has_not_seen()
    {
        var corpus = CorpusOf([Tags("Ông [P Lê Văn Nam] sống ở [L Hà Nội].")]);
        Assert.Same(Vietnamese, TrainingPlans.For(corpus, Recipes.Load("vi"), shippedModel: Vietnamese).Teacher);
        Assert.Null(
            TrainingPlans
                .For(corpus, Recipes.Load("vi"), shippedModel: Vietnamese with { SeenSentences = [corpus.Sentences[0].Hash] })
                .Teacher);
    }

    [Fact]
    public void Bootstrapping_adds_sentences_each_round_and_keeps_the_best()
    {
        _folder.Write("train.muc", ToyCorpus.Text(60, seed: 1));
        _folder.Write("raw/a.txt", EnamexDocument.Parse(ToyCorpus.Text(50, seed: 2)).Plain.Text);
        var result = _folder.Run("train ~/train.muc --unlabeled ~/raw --rounds 2 --per-round 7 --out ~/m.nerlsp");
        var scores = System.Text.RegularExpressions.Regex.Matches(result.Errors, @"round \d: (\d+) sentences added, F1 (\S+)");
        Assert.Equal(["0", "7", "14"], scores.Select(match => match.Groups[1].Value));
        var best = scores.Index()
            .MaxBy(pair => double.Parse(pair.Item.Groups[2].Value, System.Globalization.CultureInfo.InvariantCulture))
            .Index;
        Assert.Contains($"m.nerlsp: {60 + 7 * best} sentences", result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Agree_gives_exact_and_overlap_F1_kappa_and_the_differences()
    {
        _folder.Write("a/x.muc", Tags("[P a b] c [L d] e\n[L f] g h"));
        _folder.Write("b/x.muc", Tags("[P a] b c [L d] e\n[P f] g [L h]"));
        var result = _folder.Run("agree ~/a ~/b --format json");
        var differences = result.Json.GetProperty("differences").EnumerateArray();
        Assert.Equal(2.0 / 7, result.Json.GetProperty("exact").GetProperty("f1").GetDouble(), 1e-6);
        Assert.Equal(4.0 / 7, result.Json.GetProperty("overlap").GetProperty("f1").GetDouble(), 1e-6);

        // Five of eight tokens agree, and chance gives (2·2 + 2·2 + 4·4) / 64.
        Assert.Equal((5 / 8.0 - 0.375) / (1 - 0.375), result.Json.GetProperty("kappa").GetDouble(), 1e-6);
        Assert.Equal(
            [("boundary", 1), ("type", 2), ("only-in-b", 2)],
            differences.Select(entry => (entry.GetProperty("kind").GetString(), entry.GetProperty("line").GetInt32())));
        Assert.Contains(
            "x.muc:2:25: type: A has \"f\" as LOCATION, B has \"f\" as PERSON",
            _folder.Run("agree ~/a ~/b").Output,
            StringComparison.Ordinal);
        Assert.Equal((1, 0), (result.Status, _folder.Run("agree ~/a ~/a").Status));
    }

    private TrainingCorpus CorpusOf(IEnumerable<string> texts) =>
        new(
            [
                .. texts.SelectMany(
                    (text, number) => Fixture.Read(text, name: _folder[$"{number}.muc"]).Documents()),
            ],
            TypeNames.Default);
}


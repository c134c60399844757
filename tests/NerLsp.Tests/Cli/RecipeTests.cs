using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

public sealed class RecipeTests : IDisposable
{
    private readonly TestFolder _folder = new();

    public RecipeTests()
    {
        _folder.Write("train.muc", ToyCorpus.Text(200, seed: 1));
        _folder.Write("test.muc", ToyCorpus.Text(40, seed: 2));
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("""{ "extends": "fast", "trainer": { "algorithm": "lbfgs", "epochs": 60, "c1": 0.01, "c2": 0.01 } }""")]
    [InlineData("""{ "extends": "fast", "trainer": { "algorithm": "mira" } }""")]
    [InlineData("""{ "extends": "fast", "labels": { "strategy": "separated", "scheme": "bilou" }, "splitSentences": false }""")]
    [InlineData("""{ "extends": "fast", "labels": { "strategy": "layered", "entityBonus": 0.5 } }""")]
    [InlineData("""{ "extends": "fast", "labels": { "strategy": "hybrid" }, "swapNames": 1 }""")]
    public void Each_trainer_and_strategy_learns_three_levels(string recipe)
    {
        _folder.Write("recipe.json", recipe);
        Assert.Equal(0, _folder.Run("train ~/train.muc --recipe ~/recipe.json --out ~/m.nerlsp").Status);
        Assert.Equal(1, _folder.Run("eval ~/test.muc --model ~/m.nerlsp --format json").Json.GetProperty("f1").GetDouble());
        _folder.Write("wrong.muc", $"The ship stopped in {ToyCorpus.Tag("CREW", "Kobami")} for water.");
        Assert.Equal(["wrong-type"], _folder.Run("check ~/wrong.muc --min-confidence 0 --model ~/m.nerlsp --format json").Codes);
    }

    [Theory]
    [InlineData("mostner-2014")]
    [InlineData("mostner-2014-split")]
    [InlineData("le-hong-2016")]
    [InlineData("pham-mira")]
    [InlineData("chen-2006")]
    public void Each_papers_recipe_can_be_trained_scored_and_used_to_check(string recipe)
    {
        // These methods know two levels.
        foreach (var name in new[] { "train.muc", "test.muc" })
            _folder.Write(name, string.Join('\n', _folder.Read(name).Split('\n').Where(line => !line.Contains("Youth"))));
        Assert.Equal(0, _folder.Run($"train ~/train.muc --recipe {recipe} --out ~/m.nerlsp").Status);
        Assert.InRange(
            _folder.Run("eval ~/test.muc --model ~/m.nerlsp --format json").Json.GetProperty("f1").GetDouble(), 0.95, 1);
        _folder.Write("wrong.muc", $"The ship stopped in {ToyCorpus.Tag("CREW", "Kobami")} for water.");
        var finding = Assert.Single(
            _folder.Run("check ~/wrong.muc --min-confidence 0 --model ~/m.nerlsp --format json").Findings);
        Assert.Equal("wrong-type", finding.GetProperty("code").GetString());
    }

    [Fact]
    public void Every_built_in_recipe_is_valid_and_the_papers_has_its_settings()
    {
        Assert.All(Recipes.BuiltInNames, name => Assert.NotNull(Recipes.Load(name).Description));
        var paper = Recipes.Load("minh-2018");
        Assert.Equal((3.2, TokenUnit.Words, 2), (paper.Trainer.C2, paper.Tokens, paper.Labels.Levels));
        Assert.False(paper.Uses(NerLsp.Tagging.Features.Template.List));
    }

    [Fact]
    public void A_higher_entity_inside_a_lower_one_gives_way()
    {
        var merged = ChainRole.For(Strategy.Separated, depth: 2)[1]
            .Merge([new(0, 3, 0), new(6, 7, 0)], [new(1, 3, 1), new(4, 7, 1)]);
        Assert.Equal([new(0, 3, 0), new(4, 7, 1), new(6, 7, 0)], merged);
    }

    [Theory]
    [InlineData("--language vi")]
    [InlineData("--recipe minh-2018")]
    public void A_Vietnamese_corpus_with_its_own_tag_set_gets_the_shipped_lexicon(string options)
    {
        string[] places = ["Hà Nội", "Đà Nẵng", "Hải Phòng", "Cần Thơ", "Nha Trang", "Đà Lạt"];
        _folder.Write(
            "vi.muc",
            string.Concat(
                places.SelectMany(
                    _ => places,
                    (from, to) => $"Sinh viên đi từ {ToyCorpus.Tag("NOI", from)} đến {ToyCorpus.Tag("NOI", to)}.\n")));
        _folder.Run($"train ~/vi.muc {options} --out ~/m.nerlsp");
        Assert.Equal(Vietnamese.Lexicon.Clusters.Count, ModelStore.Load(_folder["m.nerlsp"]).Lexicon.Clusters.Count);
        Assert.Equal(
            $"Học sinh đến {ToyCorpus.Tag("NOI", "Vũng Tàu")}.",
            _folder.Run("tag - --model ~/m.nerlsp", "Học sinh đến Vũng Tàu.").Output);
    }

    [Fact]
    public void Induced_and_given_resources_go_into_the_model_without_their_paths()
    {
        _folder.Write("raw.txt", EnamexDocument.Parse(ToyCorpus.Text(500, seed: 3)).Plain.Text);
        _folder.Write("ports.txt", "Kobami\n");
        _folder.Write("recipe.json", """{ "extends": "generic", "resources": { "lists": ["ports.txt"] } }""");
        Assert.Equal(0, _folder.Run("induce ~/raw.txt --cluster-count 8 --out ~/toy.lexicon").Status);
        _folder.Run("train ~/train.muc --recipe ~/recipe.json --lexicon ~/toy.lexicon --out ~/m.nerlsp");
        var model = ModelStore.Load(_folder["m.nerlsp"]);
        Assert.Equal(
            (25, "ports", "toy.lexicon"),
            (model.Lexicon.Vectors.Width, model.Lexicon.Lists.Names[0], model.Recipe.Resources.Lexicon));
    }

    [Fact]
    public void A_name_is_not_in_the_corpus_list_of_a_model_that_held_its_fold_out()
    {
        var documents = Fixture.Read(Tags("Ông [P An] về.\nÔng [P Ba] về."), name: "toy").Documents();
        var corpus = new TrainingCorpus(documents, TypeNames.Default);
        var marks = new ulong[2];
        new ModelTrainer(corpus, new(Recipes.Load("generic"), new()), folds: [0, 1]).Train(heldOutFold: 0).CorpusLists.Names
            .Mark([corpus.Vocabulary["An"], corpus.Vocabulary["Ba"]], marks);
        Assert.Equal([false, true], marks.Select(mark => mark != 0));
    }

    [Fact]
    public void The_VLSP_metric_leaves_out_miscellaneous()
    {
        _folder.Write("gold/a.muc", Tags("[O UBND [L Huế]] nói [M tiếng Anh]"));
        _folder.Write("guess/a.muc", Tags("[O UBND [L Huế]] [M nói] tiếng Anh"));
        Assert.Equal(
            1, _folder.Run("eval ~/gold --predicted ~/guess --metric vlsp2018 --format json").Json.GetProperty("f1").GetDouble());
    }
}

using System.Text.Json;
using NerLsp.Tagging.Models;
using NerLsp.Tests.Support;
using NerLsp.Workspace.State;

namespace NerLsp.Tests.Released;

/// <summary>
/// The files in <c>v1</c> were written by the first release, and <c>v1/expected</c> holds what it made of them.
/// </summary>
public sealed class StoredFileTests : IDisposable
{
    private readonly TestFolder _folder = TestFolder.CopyOf("Released/v1");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_model_the_config_and_the_dismissals_give_the_same_findings()
    {
        var expected = JsonElement.Parse(_folder.Read("expected/check.json")).GetProperty("findings").EnumerateArray().ToList();

        var findings = _folder.Run("check ~/corpus --format json").Findings;

        Assert.Equal(expected.Select(Summary), findings.Select(Summary));
        Assert.All(expected.Zip(findings), pair => Assert.Equal(ConfidenceOf(pair.First), ConfidenceOf(pair.Second), 0.001));
    }

    [Fact]
    public void The_dismissal_is_what_hides_its_finding()
    {
        Assert.DoesNotContain("Xzenmi", _folder.Run("check ~/corpus --format json").Output, StringComparison.Ordinal);

        File.Delete(_folder["corpus/.nerlsp/dismissed.jsonl"]);

        Assert.Contains("Xzenmi", _folder.Run("check ~/corpus --format json").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_threshold_for_fixing_takes_the_same_fixes()
    {
        _folder.Run("check ~/corpus --fix");

        Assert.Equal(_folder.Read("expected/fixed.muc"), _folder.Read("corpus/log.muc"));
    }

    [Fact]
    public void The_model_scores_the_same() =>
        Assert.Equal(_folder.Read("expected/eval.json"), _folder.Run("eval ~/corpus/log.muc --format json").Output);

    [Fact]
    public void The_lexicon_and_the_recipe_train_a_model_that_scores_the_same()
    {
        _folder.Run("train ~/training --recipe ~/recipe.json --lexicon ~/voyages.lexicon --out ~/again.nerlsp");

        var (stored, again) = (ModelFile.Read(_folder["voyages.nerlsp"]), ModelFile.Read(_folder["again.nerlsp"]));
        Assert.Equal(Recipes.ToJson(stored.Recipe), Recipes.ToJson(again.Recipe));
        Assert.Equal(ModelFile.ToBytes(stored.Lexicon), ModelFile.ToBytes(again.Lexicon));
        Assert.Equal(
            _folder.Read("expected/eval.json"), _folder.Run("eval ~/corpus/log.muc --model ~/again.nerlsp --format json").Output);
    }

    [Fact]
    public void The_model_and_the_lexicon_are_read_whole()
    {
        var (model, lexicon) = (_folder["voyages.nerlsp"], _folder["voyages.lexicon"]);

        Assert.Equal(File.ReadAllBytes(model), ModelFile.ToBytes(ModelFile.Read(model)));
        Assert.Equal(File.ReadAllBytes(lexicon), ModelFile.ToBytes(ModelFile.ReadLexicon(lexicon)));
    }

    [Fact]
    public void The_decisions_in_the_cache_survive()
    {
        _folder.Write("corpus/.nerlsp/cache/decisions-1.jsonl", _folder.Read("decisions-1.jsonl"));

        var decision = Assert.Single(DecisionLog.Read(new(_folder["corpus"])));

        Assert.Equal("The ship stopped in Xzenmi for water.", decision.Sentence);
        Assert.Equal([new(new(4, 5), "GUILD")], decision.Right);
        Assert.Equal([new(new(4, 5), "PORT")], decision.Wrong);
    }

    private static double ConfidenceOf(JsonElement finding) => finding.GetProperty("confidence").GetDouble();

    private static string Summary(JsonElement finding)
    {
        string[] fields = ["line", "column", "endLine", "endColumn", "code", "severity", "message"];
        var file = Path.GetFileName(finding.GetProperty("path").GetString());
        return $"{file} {string.Join(' ', fields.Select(field => finding.GetProperty(field)))}";
    }
}

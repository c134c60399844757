using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;
using static NerLsp.Tests.Support.ToyCorpus;

namespace NerLsp.Tests.Tagging;

public sealed class LayeredTests : IDisposable
{
    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_voters_of_a_span_are_the_first_and_last_of_its_own_items()
    {
        Assert.Equal([0, 1, 4, 8, 9], Voters(new(0, 10), [new(0, 10, 0), new(2, 4, 0)]));
        Assert.Equal([2, 3], Voters(new(2, 4), [new(0, 10, 0), new(2, 4, 0)]));
        Assert.Equal([0, 1], Voters(new(0, 2), [new(0, 1, 0), new(1, 2, 0)]));

        static int[] Voters(TokenRange span, Mention[] annotation) =>
            TypeVoting.VotersOf(span, annotation, new int[TypeVoting.MostVoters]).ToArray();
    }

    [Fact]
    public void More_joint_labels_than_a_model_has_room_for_are_learned_in_layers()
    {
        _folder.Write("labels.muc", string.Concat(Enumerable.Range(0, 1600).Select(pair => Pair(pair / 40, pair % 40))));
        var trained = _folder.Run("train ~/labels.muc --recipe fast --out ~/m.nerlsp");

        Assert.Contains("layered", trained.Errors, StringComparison.Ordinal);
        Assert.Equal(Pair(7, 31), _folder.Run("tag - --model ~/m.nerlsp", "They saw the a7 of b31 there.\n").Output);
    }

    [Fact]
    public void An_audit_of_many_types_finds_a_wrong_one()
    {
        var right = Enumerable.Range(0, 400).Select(number => Pair(number % 40, number * 7 % 31));
        _folder.Write("a.muc", Pair(3, 5).Replace("\"B5\"", "\"B9\"", StringComparison.Ordinal) + string.Concat(right));
        var first = _folder.Run("audit ~ --format json --from-scratch").Findings[0];

        Assert.Equal(("wrong-type", 1), (first.GetProperty("code").GetString(), first.GetProperty("line").GetInt32()));
        Assert.Contains("B5", first.GetProperty("message").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_odds_of_two_types_are_the_same_by_marginals_and_by_scores()
    {
        var corpus = TrainingCorpusOf(Text(40, seed: 1));
        var recipe = Recipes.Complete(
            "r", """{ "extends": "fast", "labels": { "strategy": "layered" }, "trainer": { "epochs": 1 } }""");
        var model = new ModelTrainer(corpus, TrainingPlans.For(corpus, recipe), new int[corpus.Sentences.Count]).Train();
        var reading = new Tagger(model).Read("They met Qbako for water.");
        var rivals = reading.Candidates.Where(candidate => candidate.Mention.Tokens == new TokenRange(2, 3)).Take(2).ToList();

        Assert.Equal(
            Math.Log(rivals[0].Marginal / rivals[1].Marginal),
            reading.ScoreOf([rivals[0].Mention]) - reading.ScoreOf([rivals[1].Mention]),
            tolerance: 1e-3);
    }

    private static string Pair(int outer, int inner) =>
        $"They saw the {Tag($"A{outer}", $"a{outer} of {Tag($"B{inner}", $"b{inner}")}")} there.\n";
}

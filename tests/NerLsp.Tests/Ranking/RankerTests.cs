using NerLsp.Review.Judging;
using NerLsp.Review.Ranking;
using NerLsp.Review.Signals;
using NerLsp.Tagging.Labels;

namespace NerLsp.Tests.Ranking;

public sealed class RankerTests
{
    private static readonly int Slip = Array.FindIndex(SignalTable.All, signal => signal.Name == "model.slip");

    [Fact]
    public void The_shipped_ranker_weighs_exactly_the_signals_that_exist()
    {
        var names = SignalTable.All.Select(signal => signal.Name).ToList();
        Assert.Equal(ShippedRanker.CurrentVersion, ShippedRanker.Default.Version);
        Assert.Equal(names, ShippedRanker.Default.Tagged.Signals.Keys);
        Assert.Equal(names, ShippedRanker.Default.Untagged.Signals.Keys);
    }

    [Fact]
    public void Weights_go_by_name_and_an_unknown_one_counts_for_nothing()
    {
        var weights = new RankerWeights(Bias: -1, new() { ["gone.signal"] = 9, ["model.slip"] = 2 });
        Assert.Equal(-1 + 2 * 3, weights.ScoreOf([.. SignalTable.All.Select((_, index) => index == Slip ? 3f : 1)]));
    }

    [Fact]
    public void Fitting_finds_the_signal_that_tells_and_inertia_holds_it_back()
    {
        var examples = Examples(2000, seed: 1, mistakeRate: 0.2);
        var free = RankerWeights.None.FittedTo(examples, inertia: 1);
        Assert.Equal("model.slip", free.Signals.MaxBy(pair => Math.Abs(pair.Value)).Key);
        Assert.InRange(
            RankerWeights.None.FittedTo(examples, inertia: 1000).Signals["model.slip"], 0.1, free.Signals["model.slip"] / 2);
    }

    [Fact]
    public void A_flag_stands_out_more_where_it_is_rare()
    {
        Assert.True(StandardizedFlag(setIn: 2) > 5 * StandardizedFlag(setIn: 50));

        static float StandardizedFlag(int setIn)
        {
            var examples = Enumerable.Range(0, 100).Select(number => Example(number < setIn ? 1 : 0, outcome: 0)).ToList();
            return SignalScales.Of(examples).Standardize(examples[0].Signals)[Slip];
        }
    }

    [Fact]
    public void The_same_signals_mean_more_in_a_corpus_with_more_slips()
    {
        var (clean, careless) = (RankerFor(mistakeRate: 0), RankerFor(mistakeRate: 0.08));
        Assert.Equal(0, clean.SlipShare);
        Assert.InRange(careless.SlipShare, 0.3, 1);
        Assert.True(careless.ConfidenceOf(1) > clean.ConfidenceOf(1) + 0.2);
        Assert.True(careless.ConfidenceOf(21) > careless.ConfidenceOf(20));

        static Ranker RankerFor(double mistakeRate) => new RankerAdaptation(
                Examples(4000, seed: 2, mistakeRate)
                    .ConvertAll(example => example with { Outcome = 0 }), Examples(200, seed: 3, mistakeRate: 1))
            .Of(ShippedRanker.Default with { Tagged = RankerWeights.None });
    }

    [Fact]
    public void Of_rivals_the_surest_stands_and_the_others_become_its_further_fixes()
    {
        var tag = new Mention(1, 3, 0);
        Correction unwrap = new(CorrectionKind.Unwrap, [tag], []);
        Correction retype = new(CorrectionKind.Retype, [tag], [tag with { Type = 1 }]);
        Correction elsewhere = new(CorrectionKind.Insert, [], [new(5, 6, 0)]);
        var standing = Rivals.Resolve([new(unwrap, [], 0.2), new(elsewhere, [], 0.1), new(retype, [], 0.6)]);
        Assert.Equal([retype, elsewhere], standing.Select(candidate => candidate.Correction));
        Assert.Equal([unwrap], standing[0].Alternatives);
    }

    /// <summary>All signals are noise, but one is higher at mistakes.</summary>
    private static List<RankerExample> Examples(int count, int seed, double mistakeRate)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ =>
        {
            var outcome = random.NextDouble() < mistakeRate ? 1 : 0;
            var example = Example(slip: 0, outcome);
            for (var index = 0; index < example.Signals.Length; index++) example.Signals[index] = random.NextSingle() * 2 - 1;
            example.Signals[Slip] += 1.5f * outcome;
            return example;
        })];
    }

    private static RankerExample Example(float slip, double outcome) =>
        new([.. SignalTable.All.Select((_, index) => index == Slip ? slip : 0)], IsTagged: true, Doubt: 0.1, outcome, Weight: 1);
}

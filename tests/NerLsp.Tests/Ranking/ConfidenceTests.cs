using NerLsp.Crf.Training;
using NerLsp.Review.Judging;
using NerLsp.Review.Training;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Ranking;

public sealed class ConfidenceTests
{
    private static readonly ConfidenceModel Defaults = new(Calibration.None);

    [Fact]
    public void Confidence_rises_with_the_models_gain_and_falls_with_votes_for_the_tag()
    {
        Assert.True(Defaults.Of(Retype(gain: 1)) < 0.05);
        Assert.True(Defaults.Of(Retype(gain: 4)) > 0.95);
        var backed = SlipTerms.WithVotes(Retype(gain: 3), onNew: default, onOld: (new(For: 5, Against: 0), default));
        Assert.True(Defaults.Of(backed) < Defaults.Of(Retype(gain: 3)) - 0.2);
    }

    [Fact]
    public void Twice_the_mistakes_give_twice_the_odds()
    {
        var doubled = new ConfidenceModel(
            Calibration.None with { Findings = ConfidenceModel.WithPriorScaled(ConfidenceModel.DefaultWeights, 2) });
        Assert.Equal(
            Math.Log(2),
            LogisticRegression.Logit(doubled.Of(Retype(2))) - LogisticRegression.Logit(Defaults.Of(Retype(2))),
            precision: 6);
    }

    [Theory]
    [InlineData(3, 0, false)]
    [InlineData(4, 0, true)]
    [InlineData(19, 2, false)]
    [InlineData(20, 2, true)]
    public void A_majority_counts_alone_only_if_it_is_large_and_nearly_unanimous(int inFavour, int against, bool counts) =>
        Assert.Equal(counts, ConfidenceModel.OfMajority(new(inFavour, against), new double[SlipTerms.Count]) > 0);

    [Fact]
    public void Calibration_brings_probabilities_to_how_often_the_entities_are_tagged()
    {
        var ports = Enumerable.Range(0, 200)
            .Select(number => $"The ship stopped in [L Port{(char)('a' + number % 26)}] for water.\n");
        var halfTagged = ports.Select((line, number) => number % 2 == 0 ? line : line.Replace("[L ", "").Replace("]", ""));
        var model = Learn(CorpusOf(string.Concat(ports)));
        var sure = new Tagger(model).Read("The ship stopped in Portz for water.").Candidates[0].Marginal;
        Assert.InRange(sure, 0.9, 1);

        Assert.Equal(0.5, Calibrate(model, CorpusOf(string.Concat(halfTagged))).EntityProbability(sure), tolerance: 0.1);
        Assert.InRange(Calibrate(model, CorpusOf(string.Concat(ports))).EntityProbability(sure), 0.95, 1);
    }

    [Fact]
    public void The_same_doubt_means_more_from_a_model_that_hardly_errs()
    {
        var ofRegular = Calibrate(Learn(CorpusOf(ToyCorpus.Text(200, seed: 1))), CorpusOf(ToyCorpus.Text(200, seed: 2)));
        var ofHard = Calibrate(Learn(CorpusOf(HardCorpus.Text(400, seed: 1))), CorpusOf(HardCorpus.Text(400, seed: 2)));
        Assert.True(new ConfidenceModel(ofRegular).Of(Retype(gain: 2)) > 2 * new ConfidenceModel(ofHard).Of(Retype(gain: 2)));
    }

    [Fact]
    public void Nothing_held_out_leaves_a_model_uncalibrated() =>
        Assert.Same(Calibration.None, Calibrator.Fit(CorpusOf(""), [], new(Threads: 1)));

    private static Model Learn(TrainingCorpus corpus) =>
        new ModelTrainer(corpus, TrainingPlans.For(corpus, Recipes.Load("fast")), new int[corpus.Sentences.Count], default)
            .Train(1, _ => { });

    private static Calibration Calibrate(Model model, TrainingCorpus corpus) =>
        Calibrator.Fit(corpus, HeldOutSentence.Read(corpus, model, corpus.Sentences), new(Threads: 1));

    private static TrainingCorpus CorpusOf(string text) => TrainingCorpusOf(Tags(text));

    private static double[] Retype(double gain)
    {
        var terms = new double[SlipTerms.Count];
        terms[(int)SlipTerm.RetypePrior] = 1;
        terms[(int)SlipTerm.RetypeGain] = gain;
        return terms;
    }
}

using System.Collections.Concurrent;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Crf.Training;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Training;

/// <summary>Fits entity probabilities and finding confidences on held-out sentences.</summary>
internal static class Calibrator
{
    private const double SmallestMarginal = 0.02;
    private const double PriorStrength = 1.5;
    private const double UsualErrorsPerTag = 0.2;

    // About this many slips are simulated, in as many rounds as that takes.
    private const int SlipsWanted = 2500;
    private const int Refits = 4;

    // A dozen weights need no more.
    private const int MostTokens = 300_000;
    private const int SentencesInARun = 200;

    /// <param name="heldOut">In the order of the corpus.</param>
    public static Calibration Fit(TrainingCorpus corpus, IReadOnlyList<HeldOutSentence> heldOut, LearningRun run)
    {
        if (heldOut.Count == 0) return Calibration.None;
        heldOut = SentenceRuns.Sample(heldOut, held => held.Sentence.Words.Length, MostTokens, SentencesInARun);
        var entities = heldOut.SelectMany(pair =>
                pair.Memo.Reading.Candidates.Where(candidate => candidate.Marginal >= SmallestMarginal)
                    .Select(candidate =>
                        (Calibration.InputsFor(candidate.Marginal), pair.Sentence.Mentions.Contains(candidate.Mention) ? 1.0 : 0))
            )
            .ToList();

        var ofEntities = LogisticRegression.Fit(entities, Calibration.None.Entities, PriorStrength);

        // So few disagreements may all be the corpus's own mistakes, and a fit would learn to overlook just those.
        var errorsPerTag = ErrorsPerTag(heldOut);
        if (errorsPerTag < SimulatedSlips.SlipRate) return new(ofEntities, PriorFor(errorsPerTag));

        var judge = new SentenceJudge(new(Calibration.None), new(heldOut[0].Memo.Model, TypeNames.Default));
        var annotator = new SimulatedSlips(corpus.Types.Count, new Random(1));
        var unslipped = new ConcurrentDictionary<SentenceMemo, JudgedSentence>();
        var candidates = Enumerable.Range(0, SlipRound.CountFor(SlipsWanted, heldOut))
            .Select(_ => new SlipRound(heldOut, judge.Types, annotator))
            .SelectMany(round => run.Gather(round.Sentences, sentence => Review(sentence, Judged(sentence), round.Index, judge)))
            .ToList();
        return new(ofEntities, FitFindings(candidates, PriorFor(errorsPerTag)));

        JudgedSentence Judged(SlippedSentence sentence) => sentence.Slips.Count > 0
            ? new(sentence.HeldOut.Memo, GivenTags.Of(sentence.Tags), judge)
            : unslipped.GetOrAdd(sentence.HeldOut.Memo, memo => new(memo, GivenTags.Of(sentence.Tags), judge));
    }

    /// <summary>
    /// The default weights suit a model with the usual share of errors. Where it hardly errs, its least doubt means more.
    /// </summary>
    private static double[] PriorFor(double errorsPerTag) =>
        ConfidenceModel.WithPriorScaled(ConfidenceModel.DefaultWeights, Math.Clamp(UsualErrorsPerTag / errorsPerTag, 0.5, 30));

    private static double ErrorsPerTag(IReadOnlyList<HeldOutSentence> heldOut)
    {
        var errors = heldOut.Sum(pair => pair.Sentence.Mentions.Except(pair.Memo.Reading.Best).Count())
            + heldOut.Sum(pair => pair.Memo.Reading.Best.Except(pair.Sentence.Mentions).Count());
        return (errors + 1.0) / heldOut.Sum(pair => pair.Sentence.Mentions.Count);
    }

    /// <summary>
    /// The corpus has real mistakes too, and finding one is no false alarm. Among the surest candidates nearly all are mistakes,
    /// so the share of simulated ones there is their share of all mistakes (Elkan and Noto 2008). Each other candidate
    /// then counts as a mistake with the probability that follows from that share.
    /// </summary>
    private static double[] FitFindings(List<(double[] Terms, bool IsSlip)> candidates, double[] prior)
    {
        var weights = prior;
        var surest = candidates.OrderByDescending(candidate => ProbabilityOf(candidate.Terms))
            .Take(candidates.Count(candidate => candidate.IsSlip) / 3)
            .ToList();
        var share = (surest.Count(candidate => candidate.IsSlip) + 2.0) / (surest.Count + 2);
        for (var pass = 0; pass < Refits; pass++)
        {
            var examples = candidates.ConvertAll(candidate =>
                (candidate.Terms, candidate.IsSlip ? 1 : RealMistake(ProbabilityOf(candidate.Terms))));
            weights = LogisticRegression.Fit(examples, prior, PriorStrength);
        }

        // The fit saw both kinds of mistake at once, but a review meets only one of them.
        return ConfidenceModel.WithPriorScaled(weights, Math.Max(share, 1 - share));

        double ProbabilityOf(double[] inputs) => LogisticRegression.Sigmoid(LogisticRegression.Dot(weights, inputs));
        double RealMistake(double probability) => (1 - share) * probability / Math.Max(1e-9, 1 - share * probability);
    }

    /// <summary>Says of each candidate in a sentence whether it points at one of its slips.</summary>
    private static List<(double[], bool)> Review(
        SlippedSentence sentence, JudgedSentence judged, MentionIndex index, SentenceJudge judge)
    {
        // A file is often checked alone, and then the model's word must count without witnesses.
        var sources = new EvidenceSources(index, CountsOtherDocuments: sentence.Indexed.Owner % 3 != 2);
        var candidates = new MentionJudge(judged, judge, new(sentence.Indexed, sources, isRanked: false)).Candidates();
        var outcomes = new List<(double[], bool)>();
        foreach (var candidate in candidates.OrderByDescending(candidate => candidate.Confidence))
            outcomes.Add(
                (candidate.Terms, sentence.Slips.RemoveAll(slip => slip.Tokens.Overlaps(candidate.Correction.Tokens)) > 0));
        return outcomes;
    }
}

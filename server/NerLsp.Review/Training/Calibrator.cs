using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Crf.Training;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Training;

/// <summary>A sentence with the reading of a model that has not seen it.</summary>
internal sealed record HeldOutSentence(TrainingSentence Sentence, SentenceMemo Memo)
{
    public static List<HeldOutSentence> Read(TrainingCorpus corpus, Model model, IEnumerable<TrainingSentence> sentences)
    {
        var tagger = new Tagger(model);
        return
        [
            .. sentences.Select(sentence => new HeldOutSentence(sentence, new("", tagger.Read(corpus.TextOf(sentence)), model))),
        ];
    }
}

/// <summary>Fits entity probabilities and finding confidences on held-out sentences.</summary>
internal static class Calibrator
{
    private const double SmallestMarginal = 0.02;
    private const double PriorStrength = 1.5;
    private const double UsualErrorsPerTag = 0.2;

    // About this many slips are simulated, in as many rounds as that takes.
    private const int SlipsWanted = 2500;
    private const int Refits = 4;
    private const int MaxRounds = 8;

    /// <param name="heldOut">In the order of the corpus.</param>
    public static Calibration Fit(
        TrainingCorpus corpus, IReadOnlyList<HeldOutSentence> heldOut, CancellationToken cancellation = default)
    {
        if (heldOut.Count == 0) return Calibration.None;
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
        var rounds = Math.Clamp(
            (int)(SlipsWanted / (SimulatedSlips.SlipRate * (1 + heldOut.Sum(pair => pair.Sentence.Mentions.Count)))),
            1,
            MaxRounds);
        var candidates = Enumerable.Range(0, rounds)
            .SelectMany(_ => Round(corpus, heldOut, judge, annotator, cancellation))
            .ToList();
        return new(ofEntities, FitFindings(candidates, PriorFor(errorsPerTag)));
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
    private static double[] FitFindings(List<(double[] Signals, bool IsSlip)> candidates, double[] prior)
    {
        var weights = prior;
        var surest = candidates.OrderByDescending(candidate => ProbabilityOf(candidate.Signals))
            .Take(candidates.Count(candidate => candidate.IsSlip) / 3)
            .ToList();
        var share = (surest.Count(candidate => candidate.IsSlip) + 2.0) / (surest.Count + 2);
        for (var pass = 0; pass < Refits; pass++)
        {
            var examples = candidates.ConvertAll(candidate =>
                (candidate.Signals, candidate.IsSlip ? 1 : RealMistake(ProbabilityOf(candidate.Signals))));
            weights = LogisticRegression.Fit(examples, prior, PriorStrength);
        }

        // The fit saw both kinds of mistake at once, but a review meets only one of them.
        return ConfidenceModel.WithPriorScaled(weights, Math.Max(share, 1 - share));

        double ProbabilityOf(double[] inputs) => LogisticRegression.Sigmoid(LogisticRegression.Dot(weights, inputs));
        double RealMistake(double probability) => (1 - share) * probability / Math.Max(1e-9, 1 - share * probability);
    }

    /// <summary>Reviews the documents with slips in their tags, and says of each candidate whether it points at one.</summary>
    private static IEnumerable<(double[], bool)> Round(
        TrainingCorpus corpus,
        IReadOnlyList<HeldOutSentence> heldOut,
        SentenceJudge judge,
        SimulatedSlips annotator,
        CancellationToken cancellation)
    {
        var index = new CorpusIndex();
        var documents = heldOut.GroupBy(pair => pair.Sentence.Document)
            .SelectMany(group =>
                group.Zip(annotator.In([.. group.Select(pair => pair.Sentence)]), (pair, damage) =>
                    (pair.Sentence, pair.Memo, Damage: damage)))
            .GroupBy(held => held.Sentence.Document)
            .ToList();
        foreach (var document in documents)
        {
            var spans = document.SelectMany(
                held => held.Damage.Tags,
                (held, mention) =>
                    new EntitySpan(
                        held.Memo.Reading.RangeOf(mention.Tokens).Shift(held.Sentence.Range.Start), corpus.Types[mention.Type]));
            index.Set(
                $"{document.Key}",
                [Only(corpus.Documents[document.Key], document.Select(held => held.Sentence)) with { Entities = [.. spans] }],
                TypeNames.Default);
        }

        foreach (var document in documents)
        {
            cancellation.ThrowIfCancellationRequested();
            var sentences = document.ToList();
            var judged = sentences.ConvertAll(held => held.Memo.Judge(judge, held.Damage.Tags));

            // A file is often checked alone, and then the model's word must count without witnesses.
            Witnesses[] witnesses = document.Key % 3 == 2 ? [] : [new(index, $"{document.Key}")];
            var candidates = new DocumentJudge(judged, judge, new(judged, judge.Phrases, witnesses)).Candidates();
            foreach (var (sentence, candidate) in candidates.OrderByDescending(pair => pair.Candidate.Confidence))
            {
                var slipsFound = sentences[sentence].Damage.Slips.RemoveAll(
                    slip => slip.Tokens.Overlaps(candidate.Correction.Tokens));
                yield return (candidate.Signals, slipsFound > 0);
            }
        }
    }

    /// <summary>A document with all but some of its sentences blanked out, since the rest would look untagged.</summary>
    private static AnnotatedText Only(AnnotatedText document, IEnumerable<TrainingSentence> sentences)
    {
        var text = new string(' ', document.Text.Length).ToCharArray();
        var breaks = new List<int>();
        foreach (var sentence in sentences)
        {
            sentence.Range.In(document.Text).CopyTo(text.AsSpan(sentence.Range.Start));
            breaks.Add(sentence.Range.End);
        }

        return document with { Text = new(text), Breaks = breaks };
    }
}

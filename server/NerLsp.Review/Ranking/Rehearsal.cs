using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Review.Profiles;
using NerLsp.Review.Training;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Ranking;

/// <summary>Reviews a learned corpus as it is, and again with simulated slips, to see what a mistake looks like in it.</summary>
internal sealed class Rehearsal
{
    // Enough for some hundred examples of each kind, in a small part of the time that learning takes.
    private const int SlipsWanted = 1500;
    private const int SampleTokens = 60_000;

    private readonly TrainingCorpus _corpus;
    private readonly IReadOnlyList<HeldOutSentence> _heldOut;
    private readonly CorpusProfile _profile;
    private readonly Model? _witness;
    private readonly TaggerPool _taggers = new();
    private readonly SentenceJudge _judge;
    private readonly SentenceJudge _proposingJudge;
    private readonly LearningRun _run;

    /// <param name="heldOut">All sentences of the corpus, in its order.</param>
    /// <param name="fold">Any of the calibrated models.</param>
    public Rehearsal(
        TrainingCorpus corpus,
        IEnumerable<HeldOutSentence> heldOut,
        Model fold,
        CorpusProfile profile,
        Model? witness,
        LearningRun run)
    {
        _corpus = corpus;
        _profile = profile;
        _run = run;
        _witness = witness;
        _judge = new(new(fold.Calibration), new(fold, corpus.Names));
        _proposingJudge = new(_judge.Confidence, _judge.Types, SearchWith(profile));

        _heldOut = [.. heldOut];
    }

    public RankerAdaptation Run()
    {
        var examples = new List<RankerExample>[2];
        Cores.For(2, part => examples[part] = part == 0 ? AsItIs() : WithSlips(), most: _run.Threads);
        return new(examples[0], examples[1]);
    }

    /// <summary>The candidates in a sample of the sentences, with their tags as they are.</summary>
    private List<RankerExample> AsItIs()
    {
        var step = StepFor(_heldOut.Sum(held => held.Sentence.Words.Length), SampleTokens);
        var candidates = Review(new(_heldOut, _judge.Types, annotator: null), _profile, (_, number) => number % step == 0);
        return [.. candidates.Select(pair => RankerExample.Of(pair.Candidate, outcome: 0, weight: step))];
    }

    /// <summary>The candidates at simulated slips, weighted as if there were one round of them.</summary>
    private List<RankerExample> WithSlips()
    {
        var annotator = new SimulatedSlips(_corpus.Types.Count, new Random(2));
        var rounds = SlipRound.CountFor(SlipsWanted, _heldOut);
        var step = StepFor((int)(SimulatedSlips.SlipRate * _heldOut.Sum(held => held.Sentence.Mentions.Count)), 2 * SlipsWanted);
        var examples = new List<RankerExample>();
        for (var count = 0; count < rounds; count++)
        {
            var round = new SlipRound(_heldOut, _judge.Types, annotator);
            var habits = WordHabits.Of(
                round.Sentences.Select(sentence => sentence.HeldOut.Sentence with { Mentions = sentence.Tags }));
            var candidates = Review(
                round, _profile with { Words = habits }, (sentence, number) => sentence.Slips.Count > 0 && number % step == 0);
            examples.AddRange(candidates
                .Where(pair => pair.Sentence.Slips.Exists(slip => slip.Tokens.Overlaps(pair.Candidate.Correction.Tokens)))
                .Select(pair => RankerExample.Of(
                    pair.Candidate,
                    outcome: pair.Sentence.Slips.Exists(slip => Undoes(pair.Candidate.Correction, slip)) ? 1 : 0,
                    weight: (double)step / rounds)));
        }
        return examples;
    }

    private static int StepFor(int available, int wanted) => 1 + available / wanted;

    /// <summary>It doubts a tag that the slip made, or brings back words that the slip left with none.</summary>
    private static bool Undoes(Correction correction, Correction slip) => correction.ChangesATag
        ? correction.Removed.Any(slip.Added.Contains)
        : slip.Added.Length == 0 && correction.Added.Any(added => added.Tokens == slip.Tokens);

    private CandidateSearch SearchWith(CorpusProfile profile) => new(profile, _witness, _corpus.Types, _corpus.Names);

    /// <param name="isWanted">Gets each sentence with its number in the corpus. The others are evidence only.</param>
    private IEnumerable<(SlippedSentence Sentence, Candidate Candidate)> Review(
        SlipRound round, CorpusProfile profile, Func<SlippedSentence, int, bool> isWanted)
    {
        var search = SearchWith(profile);
        var sources = new EvidenceSources(round.Index);
        return _run.Gather([.. round.Sentences.Where(isWanted)], sentence =>
        {
            var judge = new MentionJudge(WithProposals(sentence), _judge, new(sentence.Indexed, sources, isRanked: true));
            return search.Rank(judge, judge.Candidates()).Select(candidate => (sentence, candidate)).ToList();
        });
    }

    private JudgedSentence WithProposals(SlippedSentence slipped)
    {
        var (sentence, memo) = slipped.HeldOut;
        var witnessed = _witness is null || _witness.HasSeen(sentence.Hash)
            ? null
            : _taggers.With(_witness, tagger => tagger.Read(memo.Text).Candidates);
        return new(new(memo.Text, new Decoded(memo.Reading, memo.Model, witnessed)), GivenTags.Of(slipped.Tags), _proposingJudge);
    }
}

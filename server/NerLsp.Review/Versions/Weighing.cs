using NerLsp.Corpus;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Review.Ranking;

namespace NerLsp.Review.Versions;

/// <summary>Brings the stale sentences of some sections up to date, on all cores if they are many.</summary>
/// <param name="isLean">It keeps of a sentence only what weighing it again is likely to need.</param>
internal sealed class Weighing(EvidenceSources sources, bool isLean)
{
    private const int SentencesInATask = 64;
    private const int LeastTasksForThreads = 3;

    public void Run(IEnumerable<KeptSection> sections)
    {
        var stale = new List<KeptSentence>();
        foreach (var section in sections.Where(section => section.HasStaleSentences))
        {
            stale.AddRange(section.Sentences.Where(sentence => sentence.IsStale));
            section.HasStaleSentences = false;
        }
        var tasks = stale.Chunk(SentencesInATask).ToList();
        Cores.For(tasks.Count, task => Array.ForEach(tasks[task], Weigh), LeastTasksForThreads);
    }

    private void Weigh(KeptSentence sentence)
    {
        sentence.IsStale = false;
        if (sentence.Passage.Traits.Reader is not { } reader) return;
        var before = sentence.Judgement;
        sentence.Judgement = Weigh(sentence, before, reader);
        if (before.Candidates.Count + sentence.Judgement.Candidates.Count > 0) sentence.Passage.Section.Touch();
    }

    private Judgement Weigh(KeptSentence sentence, Judgement known, SentenceReader reader)
    {
        var judge = reader.Judge;
        var evidence = new SentenceEvidence(sentence, sources, isRanked: judge.Ranker is not null);
        if (known.IsQuiet && evidence.Contested.Count == 0) return Quiet(known);

        var memo = known.Memo ?? new(sentence.ReadText(), reader);
        var judged = known.Judged ?? new(memo, sentence.GivenTagsBy(judge.Types), judge);
        var judgement = new Judgement(
            memo, judged, judged.IsQuiet, judge.Ranker is null ? null : UnannotatedRuns.EvidenceIn(judged));
        if (judged.IsQuiet && evidence.Contested.Count == 0) return Quiet(judgement);

        judgement = judgement with
        {
            Candidates = new MentionJudge(judged, judge, evidence).Candidates().ToArray(),
            Consulted = evidence.Consulted,
        };
        if (isLean) memo.ReleaseScores();
        return judgement;
    }

    private Judgement Quiet(Judgement known) =>
        !isLean ? known with { Candidates = [], Consulted = [] }
        : known.RunEvidence is null ? Judgement.Quiet
        : Judgement.Quiet with { RunEvidence = known.RunEvidence };
}

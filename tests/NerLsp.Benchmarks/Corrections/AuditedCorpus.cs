using NerLsp.Benchmarks.Detection;
using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;
using NerLsp.Review.Judging;
using NerLsp.Review.Ranking;
using NerLsp.Review.Training;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Training;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Learning;
using NerLsp.Workspace.State;

namespace NerLsp.Benchmarks.Corrections;

/// <summary>A corrected corpus with its learned folds, so that any ranker can be tried on it.</summary>
internal sealed class AuditedCorpus
{
    // A candidate that only touches a mistake leads the reviewer to it, but offers the wrong fix.
    private const double OutcomeOfTouching = 0.2;

    private readonly LearnedCorpus _learned;

    /// <param name="work">A folder that keeps the learned folds from run to run.</param>
    public AuditedCorpus(CorrectedCorpus corpus, string work)
    {
        Corpus = corpus;
        var state = new StateFolder(Path.GetFullPath(Path.Join(work, corpus.Name)));
        var annotated = corpus.Before.FindAll(document => document.Entities.Count > 0);
        var input = TrainingInput.Of(annotated, CorpusConfig.None, new(), report: _ => { });
        var cached = LearnedCache.Read(state);
        _learned = cached ?? input.Learn(LearnedCorpus.DefaultFolds, new(Threads: 1));
        if (cached is null) LearnedCache.Write(state, _learned);

        var search = new CandidateSearch(_learned.Profile, _learned.Witness, _learned.Models[0].Types, TypeNames.Default);
        var reviews = Audit(name => _learned.For(name, TypeNames.Default) with { Ranker = search });
        Candidates = new(
            Rehearse(input.Corpus), [.. reviews.SelectMany(ExamplesIn)], corpus.Mistakes.Sum(ranges => ranges.Count));
    }

    public CorrectedCorpus Corpus { get; }

    public CorrectedCandidates Candidates { get; }

    /// <summary>What <c>audit --min-confidence 0</c> would report if this ranker were shipped.</summary>
    public List<FileReview> AuditWith(ShippedRanker shipped)
    {
        var learned = _learned.WithRanker(Candidates.Adaptation.Of(shipped));
        return Audit(name => learned.For(name, TypeNames.Default));
    }

    private RankerAdaptation Rehearse(TrainingCorpus corpus)
    {
        var folds = Folds.Deal(corpus, _learned.Models.Count);
        var heldOut = _learned.Models.SelectMany((model, fold) =>
            HeldOutSentence.Read(corpus, model, corpus.Sentences.Where((_, index) => folds[index] == fold)));
        return new Rehearsal(
            corpus, HeldOutSentence.InOrder(heldOut), _learned.Models[0], _learned.Profile, _learned.Witness, new(Threads: 1))
            .Run();
    }

    /// <summary>All candidates, rivals included.</summary>
    private IEnumerable<RankerExample> ExamplesIn(FileReview review, int document)
    {
        var passage = review.File.Passages[0];
        var judged = review.Judged.Of(passage)!;
        var reading = judged.Reading;
        var sentences = Enumerable.Range(0, reading.Sentences.Count);
        foreach (var (sentence, candidate) in sentences.SelectMany(judged.CandidatesIn, (sentence, candidate) => (sentence, candidate)))
        {
            var change = new CorrectionChanges(passage, reading, reading.Sentences[sentence]).Of(candidate.Correction);
            var touches = Corpus.Touches(new(document, change.Subject?.Span ?? change.Placed[0].Span, Confidence: 0));
            yield return RankerExample.Of(
                candidate, !touches ? 0 : Corpus.BearsOut(document, change) ? 1 : OutcomeOfTouching, weight: 1);
        }
    }

    private List<FileReview> Audit(Func<string, JudgingModels> modelsFor)
    {
        var index = new CorpusIndex();
        foreach (var document in Corpus.Before) index.Set(document.Name, [document], TypeNames.Default);
        var reviewer = new Reviewer();
        return Corpus.Before.ConvertAll(document =>
            DocumentFile.Review(
                reviewer, document, index, new() { Models = new FixedModel(modelsFor(document.Name)), MinConfidence = 0 }));
    }
}

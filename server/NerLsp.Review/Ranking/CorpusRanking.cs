using NerLsp.Review.Judging;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Ranking;

/// <summary>The way from sources through signals to confidences, for the sentences of one learned corpus.</summary>
internal sealed class CorpusRanking(CandidateSearch search, Ranker ranker) : ISentenceRanker
{
    public Model? Witness => search.Witness;

    public List<Correction> Propose(JudgedSentence sentence) => search.Propose(sentence);

    public List<Candidate> Rank(MentionJudge sentence, List<Candidate> preferred) =>
        Rivals.Resolve(search.Rank(sentence, preferred).Select(ranker.Rate));
}

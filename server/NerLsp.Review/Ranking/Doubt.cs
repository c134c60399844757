using NerLsp.Corpus.Passages;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Ranking;

/// <summary>A candidate at its place in a passage.</summary>
internal readonly record struct Doubt(Candidate Candidate, Passage Passage, JudgedPassage Judged, int SentenceNumber)
{
    /// <summary>A document is known by its first sentence, which outlasts a new file name and any change of tags.</summary>
    public ulong Document => Judged.Sentences[0].Hash;
    public JudgedSentence Sentence => Judged.Sentences[SentenceNumber];

    /// <summary>The model's word alone on the entity that the correction adds.</summary>
    public double EntityProbability =>
        Judged.Reading.Model.Calibration.EntityProbability(Sentence.Reading.MarginalOf(Candidate.Correction.Added[0]));

    public List<string> TypeKeys => Judged.Reading.Judge.Types.Keys;
}

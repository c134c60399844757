using NerLsp.Review.Judging;

namespace NerLsp.Review.Ranking;

/// <summary>A candidate at its place in a document.</summary>
/// <param name="Document">The hash of its first sentence, which outlasts a new file name and any change of tags.</param>
/// <param name="SentenceNumber">In the document.</param>
internal readonly record struct Doubt(
    Candidate Candidate, JudgedSentence Sentence, PassageReading Reading, ulong Document, int SentenceNumber)
{
    /// <summary>The model's word alone on the entity that the correction adds.</summary>
    public double EntityProbability =>
        Reading.Model.Calibration.EntityProbability(Sentence.Reading.MarginalOf(Candidate.Correction.Added[0]));

    public List<string> TypeKeys => Reading.Judge.Types.Keys;
}

using NerLsp.Corpus;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Profiles;

/// <summary>What sources and signals know of a learned corpus as a whole. Types have the numbers of its models.</summary>
/// <param name="CommonestType">The guess for a name that no model sees.</param>
/// <param name="WitnessAgreement">For each type, the F1 of the witness against the tags.</param>
internal sealed record CorpusProfile(WordHabits Words, bool IsFlat, int CommonestType, float[] WitnessAgreement)
{
    // Below this F1 a witness is not worth the time that it takes to read.
    private const float LeastUsefulAgreement = 0.15f;

    public bool NeedsWitness => WitnessAgreement.Any(agreement => agreement >= LeastUsefulAgreement);

    public static CorpusProfile Of(TrainingCorpus corpus, Model? witness)
    {
        var tags = corpus.Sentences.SelectMany(sentence => sentence.Mentions).ToList();
        var nested = corpus.Sentences.Sum(
            sentence => Nesting.Levels([.. sentence.Mentions], tag => tag.Tokens).Count(level => level > 1));
        return new(
            WordHabits.Of(corpus.Sentences),
            IsFlat: TagCounts.IsFlat(nested, tags.Count),
            CommonestType: tags.CountBy(tag => tag.Type).MaxBy(pair => pair.Value).Key,
            witness is null ? new float[corpus.Types.Count] : AgreementOf(witness, corpus));
    }

    private static float[] AgreementOf(Model witness, TrainingCorpus corpus)
    {
        var fit = ModelFit.Measure(corpus, witness);
        var types = new ModelTypes(witness, corpus.Names);
        return [.. corpus.Types.Select(type => types.NumbersOf(type)[0] is >= 0 and var known ? fit.AgreementOn(known) : 0)];
    }
}

using NerLsp.Tagging.Training;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Auditing;

/// <summary>A hash of each sentence with its tags, sorted: enough to tell how much a corpus has changed.</summary>
internal sealed record CorpusContent(uint[] Hashes)
{
    // A few fixes hardly move a model, and learning takes a while.
    private const double StaleShare = 0.1;

    public static CorpusContent Of(TrainingCorpus corpus) =>
        new([
            .. corpus.Sentences.Select(sentence =>
                    (uint)
                        sentence.Mentions.Aggregate((ulong)sentence.Hash, (hash, mention) =>
                            Hashing.Mix(
                                Hashing.Mix(hash, (ulong)(mention.Start * 4096 + mention.End)),
                                Hashing.Of(corpus.Types[mention.Type]))))
                .Distinct()
                .Order(),
        ]);

    public bool DiffersMuchFrom(CorpusContent other) => ShareChangedFrom(other) > StaleShare;

    public double ShareChangedFrom(CorpusContent other)
    {
        var longer = Math.Max(Hashes.Length, other.Hashes.Length);
        return (double)(longer - Hashes.Intersect(other.Hashes).Count()) / Math.Max(1, longer);
    }
}

using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Signals;

/// <summary>How some words are treated at their other places.</summary>
internal sealed class OtherMentions
{
    private readonly List<(Treatment Treatment, int InDocument, int InCorpus)> _counts = [];
    private readonly List<string> _typeKeys;

    public OtherMentions(DocumentEvidence evidence, Occurrence here, List<string> typeKeys)
    {
        _typeKeys = typeKeys;
        var precedents = evidence.PrecedentsOf(here);
        foreach (var treatment in precedents.Treatments())
        {
            var (inDocument, inCorpus) = precedents.VotesOn(treatment, here);
            _counts.Add((treatment, inDocument.For, inCorpus.For));
        }
    }

    public Tally All => Count(_ => true);

    public Tally Untagged => Count(treatment => treatment == default);

    public Tally InLongerName => Count(treatment => treatment is { Type: null, Inside: not (null or Treatment.Crossed) });

    public Tally Crossed => Count(treatment => treatment.Inside == Treatment.Crossed);

    public Tally As(int type) => Count(treatment => treatment.Type == _typeKeys[type]);

    public Tally AsOtherThan(int type) => Count(treatment => treatment.Type is { } key && key != _typeKeys[type]);

    private Tally Count(Func<Treatment, bool> isWanted)
    {
        var tally = default(Tally);
        foreach (var (treatment, inDocument, inCorpus) in _counts)
        {
            if (isWanted(treatment)) tally = new(tally.InDocument + inDocument, tally.InCorpus + inCorpus);
        }

        return tally;
    }
}

internal readonly record struct Tally(int InDocument, int InCorpus)
{
    public int Total => InDocument + InCorpus;
}

using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Judging;

/// <summary>A likely mistake, with the model's word and the other mentions weighed together.</summary>
/// <param name="Subject">The words whose precedents speak for the correction.</param>
/// <param name="Proposed">How the correction would treat those words.</param>
/// <param name="Votes">On that, in the document and the corpus together.</param>
internal sealed record Verdict(
    Disagreement Disagreement, double[] Inputs, double Confidence, TextRange Subject, Treatment Proposed, Votes Votes)
{
    // Below this the model's own word would not have made a finding.
    private const double ModelAloneSuffices = 0.25;

    public Correction Correction => Disagreement.Correction;

    public bool HasMajority => Votes.For > Votes.Against;

    /// <summary>It rests on how the corpus tags the words more than on the model.</summary>
    public bool IsInconsistency => HasMajority && Disagreement.Confidence < ModelAloneSuffices;
}

/// <param name="Signature">That of the evidence that they were reached on.</param>
internal sealed record SentenceVerdicts(ulong Signature, Verdict[] Verdicts);

/// <summary>Adds what a document's other mentions and its corpus say to the judgement of each sentence.</summary>
internal sealed class DocumentJudge(IReadOnlyList<JudgedSentence> sentences, SentenceJudge judge, DocumentEvidence evidence)
{
    /// <summary>One verdict for each mistake, with the index of its sentence.</summary>
    public IEnumerable<(int Sentence, Verdict Verdict)> Verdicts()
    {
        for (var number = 0; number < sentences.Count; number++)
        {
            var (known, signature) = (sentences[number].Verdicts, evidence.SignatureOf(number));
            if (known?.Signature != signature) sentences[number].Verdicts = known = new(signature, [.. VerdictsOn(number)]);
            foreach (var verdict in known.Verdicts) yield return (number, verdict);
        }
    }

    private List<Verdict> VerdictsOn(int number)
    {
        var verdicts = sentences[number].Disagreements.Select(disagreement => Weigh(number, disagreement)).ToList();
        foreach (var dissent in evidence.PlacesIn(number).SelectMany(Dissents).OrderByDescending(verdict => verdict.Confidence))
        {
            Predicate<Verdict> isRival = other => other.Correction.Tokens.Overlaps(dissent.Correction.Tokens);
            if (verdicts.FindAll(isRival)
                    .Exists(rival => rival.Confidence >= dissent.Confidence || rival.Correction.Includes(dissent.Correction)))
                continue;
            verdicts.RemoveAll(isRival);
            verdicts.Add(dissent);
        }

        return verdicts;
    }

    /// <summary>The corrections that would bring a place into line with the majority of its phrase's other places.</summary>
    private IEnumerable<Verdict> Dissents(Occurrence place)
    {
        var precedents = evidence.PrecedentsOf(place);
        foreach (var usual in precedents.InDocument.Treatments.Union(precedents.InCorpus.Treatments))
        {
            if (usual == place.Treatment
                || usual.Inside == Treatment.Crossed
                || (usual.Type is null && usual.Inside != place.Treatment.Inside))
                continue;
            var (inDocument, inCorpus) = precedents.VotesOn(usual, place);
            var votes = inDocument + inCorpus;
            if (votes.For <= votes.Against
                || (inDocument.For == 0 && votes.For < 2)
                || CorrectionTowards(usual, place) is not { } correction)
                continue;
            if (correction.Kind == CorrectionKind.Move && !IsUnheardOf(place.Sentence, correction.Removed[0])) continue;
            if (judge.Weigh(sentences[place.Sentence], correction) is { } disagreement
                && Weigh(place.Sentence, disagreement) is { HasMajority: true } verdict)
                yield return verdict;
        }
    }

    private bool IsUnheardOf(int sentence, Mention mention)
    {
        var place = evidence.At(sentence, mention.Tokens);
        var (inDocument, inCorpus) = evidence.PrecedentsOf(place).VotesOn(place.Treatment, place);
        return inDocument.For + inCorpus.For == 0;
    }

    private Correction? CorrectionTowards(Treatment usual, Occurrence place)
    {
        var given = sentences[place.Sentence].Tags.Mentions;
        var type = usual.Type is null ? -1 : judge.Types.Keys.IndexOf(usual.Type);
        if (usual.Type is not null && type < 0) return null;
        var target = new Mention(place.Tokens.Start, place.Tokens.End, type);
        if (place.Treatment.Type is not null)
        {
            if (usual.Inside != place.Treatment.Inside) return null;
            Mention[] old = [given.Find(mention => mention.Tokens == place.Tokens)];
            return type < 0 ? new(CorrectionKind.Unwrap, old, []) : new(CorrectionKind.Retype, old, [target]);
        }

        if (type < 0) return null;
        if (given.FindLastIndex(mention => mention.Type == type && mention.Tokens.Overlaps(place.Tokens)) is >= 0 and var index
            && usual.Inside != usual.Type)
            return new(CorrectionKind.Move, [given[index]], [target]);
        return usual.Inside == place.Treatment.Inside ? new(CorrectionKind.Insert, [], [target]) : null;
    }

    private Verdict Weigh(int number, Disagreement disagreement)
    {
        var (correction, sentence) = (disagreement.Correction, sentences[number]);
        var subject = evidence.At(number, (correction.Added.Length > 0 ? correction.Added[0] : correction.Removed[0]).Tokens);
        var corrected = (correction.ApplyTo(sentence.Tags.Mentions) ?? [.. correction.Added]).ConvertAll(mention => new TokenTag(
            mention.Tokens, judge.Types.Keys[mention.Type]));
        var proposed = Treatment.Of(subject.Tokens, [.. corrected]);
        var precedents = evidence.PrecedentsOf(subject);
        var onProposed = precedents.VotesOn(proposed, subject);
        var old = correction.Removed.Length > 0 ? evidence.At(number, correction.Removed[0].Tokens) : (Occurrence?)null;
        var onOld = old is { } place ? evidence.PrecedentsOf(place).VotesOn(place.Treatment, place) : default;
        var inputs = ConfidenceModel.WithVotes(disagreement.Inputs, correction.Added.Length > 0 ? onProposed : default, onOld);
        var votes = onProposed.InDocument + onProposed.InCorpus;

        // Common words are names only here and there, and longer names hold shorter ones, so other majorities say too little.
        var isPlainCase = correction.Kind is CorrectionKind.Insert or CorrectionKind.Retype;
        var confidence = Math.Max(judge.Confidence.Of(inputs), isPlainCase ? ConfidenceModel.OfMajority(votes, inputs) : 0);
        return new(disagreement, inputs, confidence, subject.Tokens, proposed, votes);
    }
}

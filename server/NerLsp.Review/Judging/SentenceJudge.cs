using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Judging;

/// <summary>
/// Compares a sentence's tags with the model's reading of it, and gives one candidate for each likely mistake.
/// </summary>
internal sealed class SentenceJudge(ConfidenceModel confidence, ModelTypes types, ISentenceRanker? ranker = null)
{
    private const int MaxAlternatives = 2;

    public ConfidenceModel Confidence => confidence;

    public ModelTypes Types => types;

    public ISentenceRanker? Ranker => ranker;

    /// <summary>The model's word on a correction that it has not proposed itself, or null if that cannot be made.</summary>
    public Candidate? Weigh(JudgedSentence sentence, Correction correction)
    {
        var reading = sentence.Reading;
        var given = WithOpaquePartsTrusted(reading, sentence.Tags);
        if (!Permits(sentence, correction)) return null;
        if (double.IsNaN(sentence.ScoreAsGiven)) sentence.ScoreAsGiven = reading.ScoreOf(given);
        return correction.ApplyTo(given) is { } corrected
            ? Weigh(correction, reading.ScoreOf(corrected) - sentence.ScoreAsGiven, reading)
            : null;
    }

    public bool Permits(JudgedSentence sentence, Correction correction) =>
        IsPermitted(correction, sentence.Tags) && !correction.Removed.Any(sentence.Tags.Hedged.Contains);

    public List<Candidate> Judge(Reading reading, GivenTags tags)
    {
        if (tags.Mentions.SequenceEqual(reading.Best)) return [];
        var given = WithOpaquePartsTrusted(reading, tags);
        var doubted = tags.Mentions.Except(reading.Best).ToList();
        var givenScore = reading.ScoreOf(given);
        var ranked = new List<(Candidate Candidate, double Gain)>();
        foreach (var correction in Corrections.For(reading, given, doubted))
        {
            if (!IsPermitted(correction, tags) || correction.ApplyTo(given) is not { } corrected) continue;
            var gain = reading.ScoreOf(corrected) - givenScore;
            if (gain <= 0) continue;

            // Under a nesting that the model has never seen, new edges would only work around the real mistake.
            var keepsEdges = correction.Kind is CorrectionKind.Retype or CorrectionKind.Unwrap;
            if (keepsEdges || reading.CanExpress(corrected, correction.Tokens))
                ranked.Add((Weigh(correction, gain, reading), gain));
        }

        // Corrections in one place compete. A second one stands only if it is still a gain after the first.
        var accepted = new List<Candidate>();
        foreach (var (candidate, gain) in ranked.OrderByDescending(pair => pair.Candidate.Confidence))
        {
            var correction = candidate.Correction;
            var rival = accepted.FindIndex(other => other.Correction.Tokens.Overlaps(correction.Tokens));
            var corrected = correction.ApplyTo(given);
            var gainNow =
                corrected is null ? 0
                : rival < 0 ? gain
                : Math.Min(gain, reading.ScoreOf(corrected) - reading.ScoreOf(given));
            if (gainNow > 0)
            {
                accepted.Add(gainNow == gain ? candidate : Weigh(correction, gainNow, reading));
                given = corrected!;
            }
            else if (rival >= 0 && accepted[rival].Alternatives is { Count: < MaxAlternatives } alternatives)
                accepted[rival] = accepted[rival] with { Alternatives = [.. alternatives, correction] };
        }

        return accepted;
    }

    /// <summary>Under a tag that cannot be judged, the annotation is taken to be what the model sees.</summary>
    private static List<Mention> WithOpaquePartsTrusted(Reading reading, GivenTags tags)
    {
        var given = tags.Mentions;
        foreach (var mention in reading.Best)
        {
            if (tags.Opaque.Exists(opaque => opaque.Contains(mention.Tokens)))
                given = new Correction(CorrectionKind.Insert, [], [mention]).ApplyTo(given) ?? given;
        }

        return given;
    }

    private bool IsPermitted(Correction correction, GivenTags tags)
    {
        if (correction.Removed.Length > correction.Added.Length && correction.Removed.Any(tags.Optional.Contains)) return false;
        return correction.Added.All(added => types.IsUsable(added.Type) && !tags.Opaque.Exists(opaque =>
            correction.Kind is CorrectionKind.Retype or CorrectionKind.Move
                ? opaque.Crosses(added.Tokens) || opaque == added.Tokens
                : opaque.Overlaps(added.Tokens)));
    }

    private Candidate Weigh(Correction correction, double gain, Reading reading)
    {
        var terms = SlipTerms.OfModel(correction, gain, reading);
        return new(correction, terms, confidence.Of(terms));
    }
}

using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Judging;

/// <summary>Adds what the other mentions, in the document and its corpus, say to the judgement of one sentence.</summary>
internal sealed class MentionJudge(JudgedSentence sentence, SentenceJudge judge, SentenceEvidence evidence)
{
    public JudgedSentence Sentence => sentence;

    public SentenceJudge Judge => judge;

    public SentenceEvidence Evidence => evidence;

    /// <returns>Null if the correction cannot be made.</returns>
    public Candidate? Weigh(Correction correction) =>
        judge.Weigh(sentence, correction) is { } candidate ? Weigh(candidate) : null;

    /// <summary>One for each mistake.</summary>
    public List<Candidate> Candidates()
    {
        var candidates = sentence.Candidates.Select(Weigh).ToList();
        foreach (var dissent in evidence.Contested.SelectMany(Dissents).OrderByDescending(candidate => candidate.Confidence))
        {
            var rivals = candidates.FindAll(other => other.Correction.Tokens.Overlaps(dissent.Correction.Tokens));
            if (rivals.Exists(rival => rival.Confidence >= dissent.Confidence || rival.Correction.Includes(dissent.Correction)))
                continue;
            candidates.RemoveAll(rivals.Contains);
            candidates.Add(dissent);
        }
        return judge.Ranker?.Rank(this, candidates) ?? candidates;
    }

    /// <summary>The corrections that would bring a place into line with the majority of its phrase's other places.</summary>
    private IEnumerable<Candidate> Dissents(OtherMentions others)
    {
        // The index lists them as they came, which differs between a fresh start and a day's work.
        var majorities = others.Counts.Select(count => count.Treatment).Where(others.IsOutvotedBy);
        foreach (var usual in majorities.OrderBy(usual => usual.Inside, StringComparer.Ordinal))
        {
            if (CorrectionTowards(usual, others) is not { } correction) continue;
            if (correction.Kind == CorrectionKind.Move && !IsUnheardOf(correction.Removed[0])) continue;
            if (Weigh(correction) is { HasMajority: true } weighed) yield return weighed;
        }
    }

    private bool IsUnheardOf(Mention mention)
    {
        var (inDocument, inCorpus) = VotesOnItsTag(mention);
        return inDocument.For + inCorpus.For == 0;
    }

    private (Votes InDocument, Votes InCorpus) VotesOnItsTag(Mention mention)
    {
        var others = evidence.Of(mention.Tokens);
        return others.VotesOn(others.Here);
    }

    private Correction? CorrectionTowards(Treatment usual, OtherMentions others)
    {
        var (tokens, here) = (others.Tokens, others.Here);
        var given = sentence.Tags.Mentions;
        var type = usual.Type is null ? -1 : judge.Types.Keys.IndexOf(usual.Type);
        if (usual.Type is not null && type < 0) return null;

        var target = new Mention(tokens.Start, tokens.End, type);
        if (here.Type is not null)
        {
            if (usual.Inside != here.Inside) return null;
            Mention[] old = [given.Find(mention => mention.Tokens == tokens)];
            return type < 0 ? new(CorrectionKind.Unwrap, old, []) : new(CorrectionKind.Retype, old, [target]);
        }
        if (type < 0) return null;
        if (given.FindLastIndex(mention => mention.Type == type && mention.Tokens.Overlaps(tokens)) is >= 0 and var index
            && usual.Inside != usual.Type)
            return new(CorrectionKind.Move, [given[index]], [target]);
        return usual.Inside == here.Inside ? new(CorrectionKind.Insert, [], [target]) : null;
    }

    private Candidate Weigh(Candidate candidate)
    {
        var correction = candidate.Correction;
        var mentions = correction.ApplyTo(sentence.Tags.Mentions) ?? [.. correction.Added];
        var proposed = Treatment.Of(candidate.Subject, [.. mentions.Select(judge.Types.TagOf)]);
        var onProposed = evidence.Of(candidate.Subject).VotesOn(proposed);
        var onOld = correction.Removed is [var old, ..] ? VotesOnItsTag(old) : default;
        var terms = SlipTerms.WithVotes(candidate.Terms, correction.Added.Length > 0 ? onProposed : default, onOld);
        var votes = onProposed.InDocument + onProposed.InCorpus;

        // Common words are names only here and there, and longer names hold shorter ones, so other majorities say too little.
        var isPlainCase = correction.Kind is CorrectionKind.Insert or CorrectionKind.Retype;
        var confidence = Math.Max(judge.Confidence.Of(terms), isPlainCase ? ConfidenceModel.OfMajority(votes, terms) : 0);
        return candidate with { Terms = terms, Confidence = confidence, Proposed = proposed, Votes = votes };
    }
}

using NerLsp.Corpus.Text;

namespace NerLsp.Review.Evidence;

/// <summary>Where a sentence's other mentions are looked for.</summary>
/// <param name="Own">The index that has the sentence itself, with its document as its owner.</param>
/// <param name="CountsOtherDocuments">Those of that index.</param>
internal sealed record EvidenceSources(MentionIndex Own, Witnesses? Corpus = null, bool CountsOtherDocuments = true)
{
    public OtherMentions On(IndexedSentence sentence, TokenRange tokens)
    {
        var others = new OtherMentions(tokens, Treatment.Of(tokens, sentence.Tags));
        if (tokens.Length > Phrase.MaxLength) return others;
        Own.AddTo(others, sentence, sentence.Owner, (Own: true, Others: CountsOtherDocuments));
        Corpus?.Index.AddTo(others, sentence, Corpus.Value.OwnKey);
        return others;
    }
}

/// <summary>
/// The other mentions of one sentence's words. It notes each phrase that it has answered for, so that the sentence is
/// weighed again only when one of those changes or another becomes contested. Not thread-safe.
/// </summary>
/// <param name="isRanked">See <see cref="OtherMentions.Contest"/>.</param>
internal sealed class SentenceEvidence(IndexedSentence sentence, EvidenceSources sources, bool isRanked)
{
    private readonly List<OtherMentions> _consulted = [];

    /// <summary>The stretches whose other places alone could make a candidate, by start and then by length.</summary>
    public IReadOnlyList<OtherMentions> Contested => field ??= FindContested();

    /// <summary>The hashes of the phrases that the answers so far rest on.</summary>
    public ulong[] Consulted => [.. _consulted.Select(others => Phrase.HashOf(sentence.WordsOf(others.Tokens)))];

    public OtherMentions Of(TokenRange tokens)
    {
        foreach (var known in _consulted)
        {
            if (known.Tokens == tokens) return known;
        }
        _consulted.Add(sources.On(sentence, tokens));
        return _consulted[^1];
    }

    private List<OtherMentions> FindContested()
    {
        var tagged = new List<TokenRange>();
        sources.Own.FindPhrases(sentence.Words, tagged);
        sources.Corpus?.Index.FindTagged(sentence.Words, tagged, sources.Corpus.Value.OwnKey);
        tagged.Sort((left, right) => (left.Start, left.End).CompareTo((right.Start, right.End)));

        var contested = new List<OtherMentions>();
        for (var index = 0; index < tagged.Count; index++)
        {
            if ((index > 0 && tagged[index] == tagged[index - 1]) || sentence.IsOpaque(tagged[index])) continue;
            if (sources.On(sentence, tagged[index]) is var others && others.Contest(isRanked)) contested.Add(others);
        }
        _consulted.AddRange(contested);
        return contested;
    }
}

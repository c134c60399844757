using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Judging;

/// <param name="Phrase">Its hash.</param>
/// <param name="Digest">A hash of the treatment.</param>
/// <param name="IsOpaque">It stands under a tag that cannot be judged, so it has no vote.</param>
internal readonly record struct PhraseMatch(ulong Phrase, TokenRange Tokens, Treatment Treatment, ulong Digest, bool IsOpaque);

/// <summary>
/// Finds in sentences the phrases that are tagged or proposed in a document, or tagged in its corpus. It only grows from
/// edit to edit: a phrase that nobody tags any more decides nothing. Thread-safe.
/// </summary>
internal sealed class PhraseTable
{
    // With more new phrases than this, scanning a sentence again costs less than asking whether it has any of them.
    private const int MostToLookFor = 32;

    private readonly Lock _lock = new();
    private readonly HashSet<ulong> _wanted = [];
    private readonly List<uint> _firstWords = [];
    private readonly ConditionalWeakTable<CorpusIndex, StrongBox<int>> _takenFromIndex = [];
    private readonly List<PhraseMatch> _found = [];

    // For each first word, a bit for each length of phrase that starts with it.
    private readonly Dictionary<uint, uint> _lengths = [];

    /// <returns>The matches of each sentence.</returns>
    public PhraseMatch[][] Find(IReadOnlyList<JudgedSentence> sentences, IReadOnlyList<Witnesses> witnesses)
    {
        lock (_lock)
        {
            foreach (var (index, _) in witnesses) TakePhrasesOf(index);
            foreach (var sentence in sentences.Where(sentence => sentence.Matches is null))
            {
                foreach (var tokens in sentence.Phrases) Want(Phrase.Of(sentence.WordsOf(tokens)));
            }

            return [.. sentences.Select(MatchesOf)];
        }
    }

    private void TakePhrasesOf(CorpusIndex index)
    {
        var taken = _takenFromIndex.GetOrCreateValue(index);
        var fresh = index.TaggedPhrasesAfter(taken.Value);
        taken.Value += fresh.Count;
        foreach (var phrase in fresh) Want(phrase);
    }

    private void Want(Phrase phrase)
    {
        if (phrase.Length > Phrase.MaxLength || !_wanted.Add(phrase.Hash)) return;

        CollectionsMarshal.GetValueRefOrAddDefault(_lengths, phrase.FirstWord, out _) |= 1u << phrase.Length;
        _firstWords.Add(phrase.FirstWord);
    }

    private PhraseMatch[] MatchesOf(JudgedSentence sentence)
    {
        if (sentence.Matches is null || MayHaveNewPhrase(sentence)) sentence.Matches = Scan(sentence);
        sentence.PhrasesLookedFor = _firstWords.Count;
        return sentence.Matches;
    }

    private bool MayHaveNewPhrase(JudgedSentence sentence)
    {
        var added = CollectionsMarshal.AsSpan(_firstWords)[sentence.PhrasesLookedFor..];
        if (added.Length > MostToLookFor) return true;

        foreach (var word in added)
        {
            if (sentence.Reading.Words.AsSpan().Contains(word)) return true;
        }

        return false;
    }

    private PhraseMatch[] Scan(JudgedSentence sentence)
    {
        var words = sentence.Reading.Words;
        _found.Clear();
        for (var start = 0; start < words.Length; start++)
        {
            for (var lengths = _lengths.GetValueOrDefault(words[start]); lengths != 0; lengths &= lengths - 1)
            {
                var tokens = new TokenRange(start, start + (int)uint.TrailingZeroCount(lengths));
                if (tokens.End > words.Length) break;

                var phrase = Phrase.HashOf(sentence.WordsOf(tokens));
                if (!_wanted.Contains(phrase)) continue;

                var treatment = Treatment.Of(tokens, sentence.TokenTags);
                var digest = Hashing.Mix(Hashing.Of(treatment.Type ?? "<"), Hashing.Of(treatment.Inside ?? "<"));
                _found.Add(new(phrase, tokens, treatment, digest, sentence.IsOpaque(tokens)));
            }
        }

        return [.. _found];
    }
}

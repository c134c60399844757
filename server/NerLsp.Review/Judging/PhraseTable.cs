using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Judging;

/// <param name="Phrase">Its number in a <see cref="PhraseTable"/>.</param>
/// <param name="Digest">A hash of the treatment.</param>
/// <param name="IsOpaque">It stands under a tag that cannot be judged, so it has no vote.</param>
internal readonly record struct PhraseMatch(int Phrase, TokenRange Tokens, Treatment Treatment, ulong Digest, bool IsOpaque);

/// <param name="CorpusStamp">It grows whenever the corpus changes at a place of one of the matched phrases.</param>
internal readonly record struct SentenceMatches(PhraseMatch[] Matches, long CorpusStamp);

/// <summary>
/// Finds in sentences the phrases that are tagged or proposed in a document, or tagged in its corpus. It only grows from
/// edit to edit: a phrase that nobody tags any more decides nothing. Thread-safe.
/// </summary>
internal sealed class PhraseTable
{
    // With more new phrases than this, scanning a sentence again costs less than asking whether it has any of them.
    private const int MostToLookFor = 32;

    private readonly Lock _lock = new();
    private readonly Dictionary<ulong, int> _numbers = [];
    private readonly List<Phrase> _phrases = [];
    private readonly List<int> _timesChanged = [];
    private readonly ConditionalWeakTable<CorpusIndex, StrongBox<IndexMark>> _marks = [];
    private readonly List<PhraseMatch> _found = [];

    // For each first word, a bit for each length of phrase that starts with it.
    private readonly Dictionary<uint, uint> _lengths = [];
    private int _timesAllChanged;

    /// <returns>-1 for words that are not looked for.</returns>
    public int NumberOf(ReadOnlySpan<uint> words)
    {
        lock (_lock) return _numbers.GetValueOrDefault(Phrase.HashOf(words), -1);
    }

    public SentenceMatches[] Find(IReadOnlyList<JudgedSentence> sentences, IReadOnlyList<Witnesses> witnesses)
    {
        lock (_lock)
        {
            foreach (var (index, _) in witnesses) Follow(index);
            foreach (var sentence in sentences)
            {
                if (sentence.Matches is not null) continue;
                foreach (var tokens in sentence.Phrases) Want(Phrase.Of(sentence.WordsOf(tokens)));
            }

            return [.. sentences.Select(MatchesOf)];
        }
    }

    private void Follow(CorpusIndex index)
    {
        var mark = _marks.GetOrCreateValue(index);
        if (index.NewsSince(mark.Value) is not { } news) return;

        mark.Value = news.Mark;
        foreach (var phrase in news.TaggedPhrases) Want(phrase);
        if (news.ChangedWords is not { } changed)
        {
            _timesAllChanged++;
            return;
        }

        for (var number = 0; number < _phrases.Count; number++)
        {
            if (changed.Contains(_phrases[number].FirstWord) && changed.Contains(_phrases[number].LastWord))
                _timesChanged[number]++;
        }
    }

    private void Want(Phrase phrase)
    {
        if (phrase.Length > Phrase.MaxLength || !_numbers.TryAdd(phrase.Hash, _phrases.Count)) return;

        CollectionsMarshal.GetValueRefOrAddDefault(_lengths, phrase.FirstWord, out _) |= 1u << phrase.Length;
        _phrases.Add(phrase);
        _timesChanged.Add(0);
    }

    private SentenceMatches MatchesOf(JudgedSentence sentence)
    {
        if (sentence.Matches is null || sentence.PhrasesLookedFor < _phrases.Count)
        {
            if (sentence.Matches is null || MayHaveNewPhrase(sentence)) sentence.Matches = Scan(sentence);
            sentence.PhrasesLookedFor = _phrases.Count;
        }

        long stamp = _timesAllChanged;
        foreach (ref readonly var match in sentence.Matches.AsSpan()) stamp += _timesChanged[match.Phrase];
        return new(sentence.Matches, stamp);
    }

    private bool MayHaveNewPhrase(JudgedSentence sentence)
    {
        var added = CollectionsMarshal.AsSpan(_phrases)[sentence.PhrasesLookedFor..];
        if (added.Length > MostToLookFor) return true;

        foreach (var phrase in added)
        {
            if (sentence.Reading.Words.AsSpan().Contains(phrase.FirstWord)) return true;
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

                if (!_numbers.TryGetValue(Phrase.HashOf(sentence.WordsOf(tokens)), out var phrase)) continue;

                var treatment = Treatment.Of(tokens, sentence.TokenTags);
                var digest = Hashing.Mix(Hashing.Of(treatment.Type ?? "<"), Hashing.Of(treatment.Inside ?? "<"));
                _found.Add(new(phrase, tokens, treatment, digest, sentence.IsOpaque(tokens)));
            }
        }

        return [.. _found];
    }
}

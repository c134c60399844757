using System.Runtime.InteropServices;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Evidence;

/// <param name="Phrase">Its number in a <see cref="PhraseTable"/>.</param>
/// <param name="Digest">A hash of the treatment.</param>
internal readonly record struct PhraseMatch(int Phrase, TextRange Tokens, Treatment Treatment, ulong Digest);

/// <summary>A sentence's matches, and the state of the table and the corpus that they were found under.</summary>
internal sealed record SentenceMatches(PhraseMatch[] Matches, long CorpusVersion)
{
    public int PhrasesWanted { get; set; }
}

/// <summary>
/// Numbers the phrases that are tagged or proposed in a document or tagged in its corpus, and finds them in sentences.
/// It only grows from edit to edit: a phrase that nobody tags any more decides nothing. Not thread-safe.
/// </summary>
internal sealed class PhraseTable
{
    // With more new phrases than this, scanning a sentence again costs less than asking whether it has any of them.
    private const int MostToLookFor = 32;

    private readonly Dictionary<ulong, int> _numbers = [];
    private readonly HashSet<ulong> _wanted = [];
    private readonly List<uint> _firstWordsOfWanted = [];
    private readonly PhraseStarts _starts = new();
    private readonly List<PhraseMatch> _found = [];

    public int Count => _numbers.Count;

    /// <returns>-1 for words that are not looked for.</returns>
    public int NumberOf(ReadOnlySpan<uint> words) => _numbers.GetValueOrDefault(Phrase.HashOf(words), -1);

    /// <summary>Brings the matches of all sentences up to date.</summary>
    public void Update(IReadOnlyList<JudgedSentence> sentences, CorpusIndex.Reader? corpus)
    {
        foreach (var sentence in sentences)
        {
            if (sentence.Matches is not null) continue;
            foreach (var tokens in sentence.Phrases.Where(tokens => _wanted.Add(Phrase.HashOf(sentence.WordsOf(tokens)))))
            {
                _starts.Add(sentence.WordsOf(tokens));
                _firstWordsOfWanted.Add(sentence.Reading.Words[tokens.Start]);
            }
        }

        var version = corpus?.Version ?? 0;
        foreach (var sentence in sentences)
        {
            if (sentence.Matches is not { } known || known.CorpusVersion != version || MayHaveNewPhrase(sentence, known))
                sentence.Matches = new(Scan(sentence, corpus), version);
            sentence.Matches.PhrasesWanted = _firstWordsOfWanted.Count;
        }
    }

    private bool MayHaveNewPhrase(JudgedSentence sentence, SentenceMatches known)
    {
        var added = CollectionsMarshal.AsSpan(_firstWordsOfWanted)[known.PhrasesWanted..];
        if (added.Length > MostToLookFor) return true;
        foreach (var word in added)
            if (sentence.Reading.Words.AsSpan().Contains(word)) return true;
        return false;
    }

    private PhraseMatch[] Scan(JudgedSentence sentence, CorpusIndex.Reader? corpus)
    {
        var words = sentence.Reading.Words;
        _found.Clear();
        for (var start = 0; start < words.Length; start++)
        {
            for (
                var lengths = _starts[words[start]] | (corpus?.TaggedStarts[words[start]] ?? 0);
                lengths != 0;
                lengths &= lengths - 1)
            {
                var tokens = new TextRange(start, start + (int)uint.TrailingZeroCount(lengths));
                if (tokens.End > words.Length) break;
                var hash = Phrase.HashOf(sentence.WordsOf(tokens));
                if (!(_wanted.Contains(hash) || corpus?.IsTaggedSomewhere(hash) == true) || sentence.IsOpaque(tokens)) continue;
                _numbers.TryAdd(hash, _numbers.Count);
                var treatment = Treatment.Of(tokens, sentence.TokenTags);
                _found.Add(
                    new(
                        _numbers[hash],
                        tokens,
                        treatment,
                        Hashing.Mix(Hashing.Of(treatment.Type ?? "<"), Hashing.Of(treatment.Inside ?? "<"))));
            }
        }

        return [.. _found];
    }
}

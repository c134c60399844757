using System.Runtime.InteropServices;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Evidence;

/// <summary>
/// Counts how each phrase is tagged in a changing set of sentences. A phrase is counted when it is first asked for, and
/// from then on follows each sentence that comes or goes. Thread-safe.
/// </summary>
internal sealed class MentionIndex
{
    // With more copies than this, counting them anew for each would take quadratic time.
    private const int MostCopiesRecounted = 8;

    private const int LeastWorthTrimming = 5000;

    private readonly Lock _lock = new();
    private readonly SentenceTable _sentences = new();
    private readonly Dictionary<ulong, PhraseUsage> _usages = [];

    // For each first word, a bit for each length of phrase that starts with it.
    private readonly Dictionary<uint, uint> _lengths = [];
    private readonly Dictionary<(int Phrase, int Standing, int Owner), int> _placesOfOwner = [];
    private readonly Dictionary<Standing, int> _numberOfStanding = [];
    private readonly List<Standing> _standings = [];
    private readonly List<(PhraseUsage Usage, TokenRange Tokens)> _found = [];
    private readonly List<Occurrence> _inCopies = [];
    private readonly CopyCounts _fewCopies = new();
    private bool _hasCounts;

    /// <summary>Fills an empty index, and counts all tagged phrases in one pass.</summary>
    public void Load(IReadOnlyList<IndexedSentence> sentences)
    {
        lock (_lock)
        {
            foreach (var sentence in sentences) NoteTagged(sentence);
            foreach (var sentence in sentences) _sentences.Add(sentence);
            _sentences.TrimExcess();
            CountAll();
        }
    }

    /// <summary>Before most phrases are asked for, one pass over the sentences costs less than a search for each.</summary>
    public void CountAll()
    {
        lock (_lock)
        {
            if (_hasCounts) return;
            foreach (var usage in _usages.Values) usage.Totals = new(1);
            _hasCounts = true;
            foreach (var sentence in _sentences.All)
            {
                foreach (var (usage, tokens) in KnownIn(sentence.Words))
                    Count(usage, NumberOf(sentence.StandingOf(tokens)), sentence.Owner, step: 1);
            }
        }
    }

    /// <returns>The known phrases that now have other counts, if <paramref name="listsChanges"/> is set.</returns>
    public List<uint[]> Change(IReadOnlyList<IndexedSentence> gone, IReadOnlyList<IndexedSentence> come, bool listsChanges)
    {
        lock (_lock)
        {
            var surplus = listsChanges ? new Dictionary<(PhraseUsage, int, int), int>() : null;
            foreach (var sentence in come) NoteTagged(sentence);
            foreach (var sentence in gone) Account(sentence, step: -1, surplus);
            foreach (var sentence in come) Account(sentence, step: 1, surplus);
            if (come.Count > Math.Max(LeastWorthTrimming, _sentences.Count / 2)) _sentences.TrimExcess();
            return [.. (surplus ?? []).Where(entry => entry.Value != 0).Select(entry => entry.Key.Item1.Words).Distinct()];
        }
    }

    /// <summary>
    /// Adds the stretches of some words that are tagged somewhere, or with <paramref name="orAskedFor"/> are known.
    /// </summary>
    public void FindPhrases(uint[] words, List<TokenRange> stretches, bool orAskedFor = false)
    {
        lock (_lock)
        {
            foreach (var (usage, tokens) in KnownIn(words))
            {
                if (usage.WasTagged || orAskedFor) stretches.Add(tokens);
            }
        }
    }

    /// <summary>In no set order.</summary>
    public List<Occurrence> PlacesOf(ReadOnlySpan<uint> phrase)
    {
        lock (_lock) return _sentences.PlacesOf(phrase);
    }

    public List<IndexedSentence> CopiesOf(uint sentenceHash)
    {
        lock (_lock) return [.. _sentences.CopiesOf(sentenceHash)];
    }

    /// <summary>It stays the same for as long as the sentences with a phrase do.</summary>
    public int StampOf(ReadOnlySpan<uint> phrase)
    {
        lock (_lock) return Counted(phrase).Stamp;
    }

    /// <summary>
    /// Adds the other places of some words. A copy of their sentence that treats them alike is no second opinion.
    /// </summary>
    /// <param name="owner">The document or file that they stand in.</param>
    /// <param name="scope">Whether the owner's own places count, and whether those of others do.</param>
    public void AddTo(OtherMentions others, IndexedSentence sentence, int owner, (bool Own, bool Others) scope)
    {
        lock (_lock)
        {
            var usage = Counted(sentence.WordsOf(others.Tokens));
            if (usage.Totals!.Count == 0) return;
            var copies = CopiesWith(usage, sentence.Hash);
            foreach (var (number, total) in usage.Totals)
            {
                var ofOwner = _placesOfOwner.GetValueOrDefault((usage.Number, number, owner));
                var (own, shared) = _standings[number];
                var (allCopies, ownCopies) = own == others.Here || shared == others.Here ? copies.Of(number, owner) : default;
                if (scope.Own && own is { } inDocument)
                    others.Add(inDocument, new(ofOwner - (inDocument == others.Here ? ownCopies : 0), InCorpus: 0));
                if (scope.Others && shared is { } elsewhere)
                    others.Add(
                        elsewhere, new(InDocument: 0, total - ofOwner - (elsewhere == others.Here ? allCopies - ownCopies : 0)));
            }
        }
    }

    private void NoteTagged(IndexedSentence sentence)
    {
        foreach (var tag in sentence.Tags) Note(tag.Tokens);
        foreach (var tag in sentence.SharedTags == sentence.Tags ? [] : sentence.SharedTags ?? []) Note(tag.Tokens);

        void Note(TokenRange tokens)
        {
            if (tokens.Length <= Phrase.MaxLength) UsageOf(sentence.WordsOf(tokens)).WasTagged = true;
        }
    }

    private void Account(IndexedSentence sentence, int step, Dictionary<(PhraseUsage, int, int), int>? surplus)
    {
        if (step > 0) _sentences.Add(sentence);
        else _sentences.Remove(sentence);
        if (!_hasCounts && surplus is null) return;

        foreach (var (usage, tokens) in KnownIn(sentence.Words))
        {
            var standing = NumberOf(sentence.StandingOf(tokens));
            usage.Touch();
            if (usage.Totals is not null) Count(usage, standing, sentence.Owner, step);
            if (surplus is not null)
                CollectionsMarshal.GetValueRefOrAddDefault(surplus, (usage, standing, sentence.Owner), out _) += step;
        }
    }

    private void Count(PhraseUsage usage, int standing, int owner, int step)
    {
        usage.Count(standing, step);
        var key = (usage.Number, standing, owner);
        if ((CollectionsMarshal.GetValueRefOrAddDefault(_placesOfOwner, key, out _) += step) == 0) _placesOfOwner.Remove(key);
    }

    private PhraseUsage UsageOf(ReadOnlySpan<uint> phrase)
    {
        ref var usage = ref CollectionsMarshal.GetValueRefOrAddDefault(_usages, Phrase.HashOf(phrase), out _);
        if (usage is not null) return usage;
        CollectionsMarshal.GetValueRefOrAddDefault(_lengths, phrase[0], out _) |= 1u << phrase.Length;
        return usage = new(_usages.Count, phrase.ToArray());
    }

    private PhraseUsage Counted(ReadOnlySpan<uint> phrase)
    {
        var usage = UsageOf(phrase);
        if (usage.Totals is not null) return usage;
        usage.Totals = new(1);
        _hasCounts = true;
        foreach (var place in _sentences.PlacesOf(phrase)) Count(usage, NumberOf(place.Standing), place.Sentence.Owner, step: 1);
        return usage;
    }

    private CopyCounts CopiesWith(PhraseUsage usage, uint sentenceHash)
    {
        if (usage.InCopies?.GetValueOrDefault(sentenceHash) is { } known) return known;
        _inCopies.Clear();
        foreach (var copy in _sentences.CopiesOf(sentenceHash)) SentenceTable.AddPlaces(copy, usage.Words, _inCopies);
        var counts = _inCopies.Count > MostCopiesRecounted ? (usage.InCopies ??= [])[sentenceHash] = new() : _fewCopies;
        counts.Clear();
        foreach (var place in _inCopies) counts.Add(NumberOf(place.Standing), place.Sentence.Owner);
        return counts;
    }

    private int NumberOf(Standing standing)
    {
        if (_numberOfStanding.TryGetValue(standing, out var known)) return known;
        _standings.Add(standing);
        return _numberOfStanding[standing] = _standings.Count - 1;
    }

    /// <summary>By start and then by length. The list is valid until the next call.</summary>
    private List<(PhraseUsage Usage, TokenRange Tokens)> KnownIn(uint[] words)
    {
        _found.Clear();
        for (var start = 0; start < words.Length; start++)
        {
            ulong hash = 0;
            var lengths = _lengths.GetValueOrDefault(words[start]) >> 1;
            for (var end = start; lengths != 0 && end < words.Length; lengths >>= 1)
            {
                hash = Hashing.Mix(hash, words[end++]);
                if ((lengths & 1) != 0 && _usages.TryGetValue(hash, out var usage)) _found.Add((usage, new(start, end)));
            }
        }
        return _found;
    }
}

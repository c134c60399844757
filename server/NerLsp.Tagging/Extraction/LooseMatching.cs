using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Extraction;

/// <summary>Name-list matching for an inflecting language, after Schüller 2014.</summary>
internal sealed class LooseMatching(Lexicon lexicon, Vocabulary vocabulary)
{
    private const int ListBits = 16;
    private const int MostDropped = 3;
    private const int ShortestPartial = 4;

    private readonly Dictionary<int, (WordType Stem, ulong Mark)> _known = [];

    /// <summary>
    /// A mark has four sets of lists: those that match with the words' suffixes off, those that have a part of a compound or of a
    /// hyphenated word, those that match when any last three letters are dropped, and those copied between paired punctuation.
    /// </summary>
    public void Mark(WordType[] words, Span<ulong> marks)
    {
        var stems = Array.ConvertAll(words, word => Of(word).Stem);
        for (var token = 0; token < words.Length; token++) marks[token] = Of(words[token]).Mark;
        Span<ushort> found = stackalloc ushort[NameLists.MaxPhraseLength];
        for (var start = 0; start < words.Length; start++)
        {
            for (var length = lexicon.Lists.Match(stems.AsSpan(start), found); length > 1; length--)
            {
                foreach (ref var mark in marks.Slice(start, length)) mark |= found[length - 1];
            }
        }

        for (var open = 0; open < words.Length; open++)
        {
            if (words[open].Form is not ("\"" or "'" or "(" or "-")) continue;
            var closer = words[open].Form == "(" ? ")" : words[open].Form;
            var count =
                Array.FindIndex(words, open + 1, Math.Min(5, words.Length - open - 1), word => word.Form == closer) - open - 1;
            if (count < 2) continue;
            var copied = (ulong)(ushort)(marks[open + 1] | marks[open + count]) << (3 * ListBits);
            foreach (ref var mark in marks.Slice(open + 1, count)) mark |= copied;
        }
    }

    private (WordType Stem, ulong Mark) Of(WordType word)
    {
        if (_known.TryGetValue(word.Id, out var known)) return known;
        var (form, morphology) = (word.Form, lexicon.Morphology);
        var inflected = ListsWith(morphology.Stems(form));
        var ofParts = morphology.Split(form) is { Length: > 1 } parts ? ListsWith(parts.Where(part => char.IsUpper(part[0]))) : 0;
        var partial = ListsWith(
            Enumerable.Range(1, MostDropped)
                .Where(dropped => form.Length - dropped >= ShortestPartial)
                .Select(dropped => form[..^dropped]));
        return _known[word.Id] = (
            vocabulary[morphology.StemOf(form)], inflected | (ofParts << ListBits) | ((partial & ~inflected) << (2 * ListBits)));
    }

    private ulong ListsWith(IEnumerable<string> forms) =>
        forms.Aggregate(0UL, (lists, form) => lists | lexicon.Lists.ListsWith(form));
}

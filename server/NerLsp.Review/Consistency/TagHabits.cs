using System.Runtime.InteropServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Consistency;

/// <summary>Whether some annotation leaves clitics out of its entities, and whether it gives one span two types.</summary>
internal sealed class TagHabits
{
    private const int LeastCases = 3;
    private const int LeastLettersOfAWord = 4;
    private const int CasesThatAreAlwaysEnough = 10;

    private readonly TypeNames _names;
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _wholeNames =
        new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly HashSet<(bool IsAtStart, string Letters)> _clitics;
    private readonly HashSet<bool> _sidesWithAnyClitic;
    private readonly Dictionary<(string, string), int> _pairsOfTypes = [];

    public TagHabits(IEnumerable<AnnotatedText> documents, TypeNames names)
    {
        _names = names;
        var cuts = new List<(string Text, WordCut Cut)>();
        foreach (var document in documents) Add(document, cuts);

        var clitics = cuts.GroupBy(found => KeyOf(found.Text, found.Cut))
            .Where(alike => AreClitics([.. alike], cuts.Count))
            .ToList();
        _clitics = [.. clitics.Select(alike => alike.Key)];

        // A language with many endings has rare ones too.
        _sidesWithAnyClitic =
            [.. clitics.GroupBy(alike => alike.Key.IsAtStart).Where(side => side.Count() >= LeastCases).Select(side => side.Key)];
    }

    public int Tags { get; private set; }

    public bool Allow(string text, WordCut cut) => Backing(text, cut) switch
    {
        // Even where endings are left out, a cut is a slip if only the whole word is a name elsewhere.
        < 0 => false,

        // A known name with a whole word right beside it: the text lacks a space, and the tag is right.
        > 0 when cut.Leftover.Length >= LeastLettersOfAWord => true,
        _ => _clitics.Contains(KeyOf(text, cut)) || _sidesWithAnyClitic.Contains(cut.IsAtStart),
    };

    public bool AllowBoth(string type, string other)
    {
        var all = _pairsOfTypes.Values.Sum();
        return _pairsOfTypes.GetValueOrDefault(PairOf(type, other)) >= CasesThatAreAlwaysEnough
            || (all >= LeastCases && all * 100 >= Tags);
    }

    private static (bool IsAtStart, string Letters) KeyOf(string text, WordCut cut) =>
        (cut.IsAtStart, cut.Leftover.In(text).ToString().ToLowerInvariant());

    private (string, string) PairOf(string type, string other)
    {
        var (one, two) = (_names.KeyOf(type), _names.KeyOf(other));
        return string.CompareOrdinal(one, two) < 0 ? (one, two) : (two, one);
    }

    private void Add(AnnotatedText document, List<(string, WordCut)> cuts)
    {
        var before = default(EntitySpan);
        foreach (var entity in document.Entities)
        {
            Tags++;
            if (entity.Range == before.Range)
                CollectionsMarshal.GetValueRefOrAddDefault(_pairsOfTypes, PairOf(entity.Type, before.Type), out _)++;
            else if (!WordCut.IsIn(document.Text, entity.Range)) _wholeNames.Add(entity.Range.In(document.Text));
            else cuts.AddRange(WordCut.In(document.Text, entity.Range).Select(cut => (document.Text, cut)));
            before = entity;
        }
    }

    /// <summary>1 if the tagged letters are a name elsewhere, -1 if only the whole word is, else 0.</summary>
    private int Backing(string text, WordCut cut) =>
        _wholeNames.Contains(cut.Entity.In(text)) ? 1 : _wholeNames.Contains(cut.Widened.In(text)) ? -1 : 0;

    // Slips leave out the same last letter again and again too, but what is left of their names stands nowhere alone.
    private bool AreClitics(List<(string Text, WordCut Cut)> alike, int allCuts)
    {
        if (alike.Count < LeastCases) return false;
        var backing = alike.Sum(found => Backing(found.Text, found.Cut));
        return backing > 0 || (backing == 0 && (alike.Count * 10 >= Tags || alike.Count * 2 > allCuts));
    }
}

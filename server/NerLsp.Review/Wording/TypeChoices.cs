using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Wording;

/// <summary>The types that a person picks from, in an order that keys and colours can rely on.</summary>
internal static class TypeChoices
{
    public const int Colours = 10;

    private const int MaxLabelLength = 8;
    private static readonly string[] Usual = ["PERSON", "LOCATION", "ORGANIZATION", "MISCELLANEOUS"];

    /// <summary>The usual types first, then the rest of the tag set, then those that only this file has.</summary>
    public static List<string> In(AnnotatedFile file)
    {
        var names = file.Types;
        var inFile = file.SoundTypes.Where(names.IsAllowed).Order(StringComparer.Ordinal).ToList();

        // Of two names for the miscellaneous type, the file's own gets the key.
        var miscellaneous = inFile.Where(type => RankOf(names.KeyOf(type)) == Usual.Length - 1).Take(1);
        var all = miscellaneous.Concat(Offered(names)).OrderBy(type => RankOf(names.KeyOf(type))).Concat(inFile);
        return [.. all.DistinctBy(names.KeyOf).Select(file.SpellingOf)];
    }

    public static string LabelOf(TypeNames names, string written) =>
        TypeNames.ShortFormOf(names.KeyOf(written)) ?? Excerpt.Of(written, MaxLabelLength);

    /// <summary>The same in every file of a corpus.</summary>
    public static int ColourOf(TypeNames names, string written)
    {
        var key = names.KeyOf(TypeNames.MainOf(written));
        if (RankOf(key) < Usual.Length) return RankOf(key);
        var others = names.Offered.Select(names.KeyOf).Where(other => RankOf(other) == Usual.Length).Distinct().ToList();
        var number = others.IndexOf(key) is >= 0 and var known ? known : key.Sum(letter => letter);

        // A tag set with none of the usual types can have their colours too.
        var hasUsual = names.Offered.Any(type => RankOf(names.KeyOf(type)) < Usual.Length);
        return (Usual.Length + (number % (hasUsual ? Colours - Usual.Length : Colours))) % Colours;
    }

    /// <summary>Where a tag set has some of the usual types, the missing ones keep their keys, unless it is declared.</summary>
    private static IEnumerable<string> Offered(TypeNames names)
    {
        var ranks = names.Offered.Select(type => RankOf(names.KeyOf(type))).ToList();
        var missing =
            names.IsDeclared || ranks.TrueForAll(rank => rank == Usual.Length)
                ? []
                : Usual.Where((_, rank) => !ranks.Contains(rank));
        return names.Offered.Concat(missing);
    }

    // OTH is GermEval's name for the miscellaneous type.
    private static int RankOf(string key) =>
        Array.IndexOf(Usual, key == "OTH" ? Usual[^1] : key) is >= 0 and var rank ? rank : Usual.Length;
}

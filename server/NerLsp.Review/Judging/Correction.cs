using NerLsp.Corpus.Text;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Judging;

internal enum CorrectionKind
{
    Insert,
    Unwrap,
    Retype,
    Move,

    /// <summary>Several tags change at once, as when one name is split in two.</summary>
    Rewrite,
}

/// <summary>A change to a sentence's mentions that would undo one mistake. Both lists are in reading order.</summary>
internal sealed record Correction(CorrectionKind Kind, Mention[] Removed, Mention[] Added)
{
    public TokenRange Tokens { get; } =
        Removed.Concat(Added).Select(mention => mention.Tokens).Aggregate((all, next) => all.Union(next));

    public bool ChangesATag => Removed.Length > 0;

    /// <summary>The tag in question, or for untagged words the one proposed.</summary>
    public Mention Subject => ChangesATag ? Removed[0] : Added[0];

    /// <returns>Null if the mentions to remove are not there, or the new ones do not fit in.</returns>
    public List<Mention>? ApplyTo(IReadOnlyList<Mention> mentions)
    {
        var result = new List<Mention>(mentions.Count + Added.Length);
        foreach (var mention in mentions)
            if (!Removed.Contains(mention)) result.Add(mention);
        if (result.Count != mentions.Count - Removed.Length) return null;
        foreach (var added in Added)
        {
            if (!Fits(added, result)) return null;
            var place = result.FindIndex(other => Mention.Compare(added, other) < 0);
            result.Insert(place < 0 ? result.Count : place, added);
        }

        return result;
    }

    /// <summary>Whether it would put a tag inside or around another.</summary>
    public bool Nests(IReadOnlyList<Mention> given) => Kind != CorrectionKind.Retype && Added.Any(added =>
        given.Except(Removed).Concat(Added).Any(other => other != added && other.Tokens.Overlaps(added.Tokens)));

    public bool Includes(Correction other) => other.Removed.All(Removed.Contains) && other.Added.All(Added.Contains);

    public static bool Fits(Mention mention, IReadOnlyList<Mention> others)
    {
        for (var index = 0; index < others.Count; index++)
            if (others[index].Tokens == mention.Tokens || others[index].Tokens.Crosses(mention.Tokens)) return false;
        return true;
    }
}

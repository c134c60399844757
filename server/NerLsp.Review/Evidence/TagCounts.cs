using System.Runtime.InteropServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Passages;

namespace NerLsp.Review.Evidence;

/// <summary>
/// Which types some files use and whether they nest tags: what shows of the rules that their annotators follow.
/// </summary>
internal sealed class TagCounts
{
    /// <summary>Among this many tags, a usual type or a nested name would have turned up if the rules had them.</summary>
    public const int TellingCount = 200;

    private readonly Dictionary<string, int> _ofType = [];
    private int _all;
    private int _nested;

    public static TagCounts Of(AnnotatedFile file)
    {
        var counts = new TagCounts();
        var usesOfType = new Dictionary<string, int>();
        foreach (var entity in file.Passages.SelectMany(passage => passage.Entities))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(usesOfType, entity.Type, out _)++;
            if (entity.Parent is { } parent && parent.Span != entity.Span) counts._nested++;
        }

        foreach (var (type, uses) in usesOfType) counts.Add(file.Types.KeyOf(TypeNames.MainOf(type)), uses);
        return counts;
    }

    /// <param name="tags">Those of a sentence.</param>
    /// <param name="sign">-1 takes them out again.</param>
    public void Add(TokenTag[] tags, int sign)
    {
        var reach = 0;
        foreach (var tag in tags)
        {
            Add(tag.Type, sign);
            if (tag.Tokens.Start < reach) _nested += sign;
            reach = Math.Max(reach, tag.Tokens.End);
        }
    }

    public void Add(TagCounts section, int sign)
    {
        foreach (var (key, count) in section._ofType) Add(key, sign * count);
        _nested += sign * section._nested;
    }

    /// <summary>Adds the counts of a corpus, which may hold the same file as it was saved.</summary>
    public void Include(TagCounts corpus)
    {
        foreach (var (key, count) in corpus._ofType) _ofType[key] = Math.Max(count, _ofType.GetValueOrDefault(key));
        _all = Math.Max(_all, corpus._all);
        _nested = Math.Max(_nested, corpus._nested);
    }

    /// <summary>A type beyond the usual four belongs to one tag set alone, so a few tags without it are enough.</summary>
    public bool SpeakAgainst(string typeKey) =>
        _ofType.GetValueOrDefault(typeKey) == 0 && (_all >= TellingCount || !TypeNames.IsStandard(typeKey));

    /// <summary>A nested tag here and there is as likely a slip as a rule.</summary>
    public static bool IsFlat(int nestedTags, int tags) => nestedTags * 100 < tags;

    public bool SpeakAgainstNesting() => IsFlat(_nested, _all) && _all >= TellingCount;

    private void Add(string key, int count)
    {
        _ofType[key] = _ofType.GetValueOrDefault(key) + count;
        _all += count;
    }
}

using System.Collections.Frozen;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>TEI has an element for each of three types. All its other elements are structure.</summary>
internal static class TeiTags
{
    private static readonly (string Element, string Type)[] Names =
        [("persName", "PERSON"), ("placeName", "LOCATION"), ("orgName", "ORGANIZATION")];

    private static readonly FrozenSet<string> Blocks = FrozenSet.Create(
        "TEI", "text", "front", "body", "back", "div", "p", "ab", "head", "s", "lg", "l", "sp", "speaker", "u", "list", "item",
        "row", "cell", "opener", "closer", "dateline", "byline", "salute", "signed", "person", "place", "org");

    public static string? ElementOf(string type) =>
        Array.Find(Names, name => TypeNames.Default.AreSame(name.Type, type)).Element;

    /// <summary>The words of the elements that mark a name in some other way, in the plain text of the whole file.</summary>
    public static List<TextRange> OtherNamesIn(EnamexDocument document)
    {
        var names = new List<TextRange>();
        var starts = new Stack<int>();
        foreach (var (tag, _, offset) in document.Dialect == InlineDialect.Tei ? document.Markup : [])
        {
            if (tag.Name is not ("name" or "rs" or "geogName") || tag.Text.EndsWith("/>", StringComparison.Ordinal)) continue;
            if (tag.Text[1] != '/') starts.Push(offset);
            else if (starts.TryPop(out var start)
                && !document.Overlapping(new(start, offset)).Exists(pair => pair.Span.Contains(new(start, offset))))
                names.Add(new(start, offset));
        }

        return names;
    }

    /// <summary>The tag that a well-formed element is in TEI.</summary>
    public static Tag Of(Tag element, FileRange nameRange, bool closes)
    {
        var local = element.Name[(element.Name.IndexOf(':') + 1)..];
        var closesItself = element.Text.EndsWith("/>", StringComparison.Ordinal);
        if (closesItself || Array.Find(Names, name => name.Element == local).Type is not { } type)
            return element with { Role = Blocks.Contains(local) ? TagRole.Block : TagRole.Inline };

        return element with
        {
            Role = closes ? TagRole.Close : TagRole.Open,
            Form = TagForm.Tei,
            Family = type,
            Type = closes ? null : type,
            TypeValue = nameRange with { Start = nameRange.End - local.Length },
            HasOtherAttributes = element.Text.Contains('='),
        };
    }
}

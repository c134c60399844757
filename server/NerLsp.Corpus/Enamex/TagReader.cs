using System.Collections.Frozen;
using NerLsp.Corpus.Text;
using static NerLsp.Corpus.Enamex.AttributeReader;

namespace NerLsp.Corpus.Enamex;

/// <summary>
/// Reads one tag. ENAMEX, TIMEX and NUMEX tags are recognised through any slip. Other elements must be
/// well-formed, so that a bare <c>&lt;</c> stays text.
/// </summary>
internal static class TagReader
{
    private static readonly string[] Families = ["ENAMEX", "TIMEX", "NUMEX"];

    private static readonly FrozenSet<string> BlockNames = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        "doc", "docno", "docid", "doctype", "document", "corpus", "subcorpus", "text", "txt", "body", "head", "header",
        "headline", "hl", "title", "dateline", "slug", "preamble", "trailer", "turn", "post", "section", "div", "p",
        "para", "paragraph", "s", "seg", "sent", "sentence", "li", "item", "td", "th", "tr", "h1", "h2", "h3", "h4");

    /// <param name="text">From a <c>&lt;</c> up to the next one.</param>
    /// <returns>Null when the text does not start with a tag.</returns>
    public static Tag? Read(ReadOnlySpan<char> text, TypeNames types, bool isTei = false)
    {
        var slash = SkipSpace(text, 1);
        var closes = At(text, slash) is '/' or '\\';
        var name = NameAt(text, closes ? SkipSpace(text, slash + 1) : slash);
        if (name.IsEmpty) return null;
        var isTidy = name.Start == (closes ? 2 : 1) && text[slash] != '\\';
        return ReadEntityTag(text, name, closes, isTidy) ?? (isTidy ? ReadElement(text, name, closes, types, isTei) : null);
    }

    private static Tag? ReadElement(ReadOnlySpan<char> text, FileRange nameRange, bool closes, TypeNames types, bool isTei)
    {
        var attributes = ReadAttributes(text, nameRange.End);
        var (end, closesItself) = EndAt(text, attributes.Count > 0 ? attributes[^1].End : nameRange.End);
        if (end < 0) return null;
        var name = text[nameRange.Start..nameRange.End].ToString();
        var written = text[..end].ToString();
        if (isTei) return TeiTags.Of(new(written, TagRole.Inline) { Name = name }, nameRange, closes);
        if (BlockNames.Contains(name)) return new(written, TagRole.Block) { Name = name };
        if (closesItself || !types.IsKnown(name)) return new(written, TagRole.Inline) { Name = name };
        return Tag.NamedByType(written, TagForm.Element, nameRange, closes, types) with
        {
            HasOtherAttributes = attributes.Count > 0,
            IsOptional = IsOptional(written, attributes),
        };
    }

    private static Tag? ReadEntityTag(ReadOnlySpan<char> text, FileRange nameRange, bool hasSlash, bool isTidy)
    {
        var slip = isTidy ? null : "has a space or backslash before its name";
        var name = text[nameRange.Start..nameRange.End].ToString();
        if (name.Equals("ENAMEXTYPE", StringComparison.OrdinalIgnoreCase))
        {
            name = name[..6];
            nameRange = new(nameRange.Start, nameRange.Start + 6);
            slip = "has no space before TYPE";
        }

        var isBracket = name is ['b' or 'B' or 'e' or 'E', '_', ..];
        var family = Array.Find(Families, known =>
            known.Equals(isBracket ? name[2..] : name, StringComparison.OrdinalIgnoreCase));
        if (family is null && !Spelling.IsWithin(name, "ENAMEX", 1)) return null;

        var attributes = ReadAttributes(text, nameRange.End);
        if (attributes.Count == 0 && ReadNamelessType(text, nameRange.End) is { } nameless) attributes.Add(nameless);
        var lastPart = attributes.Count > 0 ? attributes[^1].End : nameRange.End;
        var (end, closesItself) = EndAt(text, lastPart);
        if (end < 0 && (family is null || !isTidy) && attributes.Count == 0) return null;
        if (end < 0) (end, slip) = (lastPart, "has no closing >");
        if (family is null)
        {
            slip = $"is spelt {name}";
            family = "ENAMEX";
            name = char.IsLower(name[^1]) ? "enamex" : "ENAMEX";
        }

        var written = text[..end].ToString();
        var closes = hasSlash || (isBracket && name[0] is 'e' or 'E');
        var tag = new Tag(written, closes ? TagRole.Close : closesItself ? TagRole.SelfClosed : TagRole.Open)
        {
            Form = isBracket ? TagForm.Bracket : TagForm.Attribute,
            Name = name,
            Family = family,
        };
        if (!closes) return WithAttributes(tag, attributes, slip);
        if (attributes.Count > 0) slip = "closes an entity but has attributes";
        return slip is null ? tag : tag with { Defect = new(slip, isBracket ? $"<{name}>" : $"</{name}>") };
    }

    private static Tag WithAttributes(Tag tag, List<TagAttribute> attributes, string? slip)
    {
        var text = tag.Text;
        var typeIndex = attributes.FindIndex(attribute => attribute.IsType);
        if (typeIndex < 0)
        {
            typeIndex = attributes.FindIndex(attribute => Spelling.IsWithin(attribute.Name.In(text), "TYPE", 1));
            if (typeIndex >= 0) slip = $"has {attributes[typeIndex].Name.In(text)} for TYPE";
        }

        var type = typeIndex >= 0 ? attributes[typeIndex] : default;
        var value = type.Value.TrimmedIn(text);
        slip = value.IsEmpty ? "has no TYPE" : slip ?? attributes.Find(attribute => attribute.Slip is not null).Slip;
        return tag with
        {
            Type = value.IsEmpty ? null : value.In(text).ToString(),
            TypeValue = type.Value,
            TypeAttributeStart = type.Name.Start,
            HasOtherAttributes = attributes.Count > (typeIndex >= 0 ? 1 : 0),
            IsOptional = IsOptional(text, attributes),
            Defect = slip is null ? null : new(slip, Rewrite(tag, attributes, typeIndex)),
        };
    }

    // A missing type is written as an empty one, for the fix to fill in.
    private static string Rewrite(Tag tag, List<TagAttribute> attributes, int typeIndex)
    {
        var typeName = char.IsLower(tag.Name[^1]) ? "type" : "TYPE";
        var parts = attributes.Select((attribute, index) =>
        {
            var isMisnamed = index == typeIndex && (!attribute.IsType || attribute.Name.IsEmpty);
            var value = attribute.Value.In(tag.Text).ToString();
            var quote = value.Contains('"') ? '\'' : '"';
            return $" {(isMisnamed ? typeName : attribute.Name.In(tag.Text))}={quote}{value}{quote}";
        });
        return $"<{tag.Name}{(typeIndex < 0 ? $" {typeName}=\"\"" : "")}{string.Concat(parts)}>";
    }

    private static List<TagAttribute> ReadAttributes(ReadOnlySpan<char> text, int offset)
    {
        var attributes = new List<TagAttribute>();
        while (AttributeReader.Read(text, offset) is { } attribute)
        {
            attributes.Add(attribute);
            offset = attribute.End;
        }

        return attributes;
    }

    private static (int End, bool ClosesItself) EndAt(ReadOnlySpan<char> text, int offset)
    {
        offset = SkipSpace(text, offset);
        if (text[offset..].StartsWith("/>")) return (offset + 2, true);
        return (At(text, offset) == '>' ? offset + 1 : -1, false);
    }

    private static bool IsOptional(string text, List<TagAttribute> attributes) => attributes.Exists(attribute =>
        attribute.Name.In(text).Equals("STATUS", StringComparison.OrdinalIgnoreCase)
        && attribute.Value.In(text).StartsWith("OPT", StringComparison.OrdinalIgnoreCase));
}

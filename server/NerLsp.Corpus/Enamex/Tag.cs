using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

internal enum TagRole
{
    Open,
    Close,

    /// <summary>An entity tag that closes itself, and so holds no text.</summary>
    SelfClosed,

    /// <summary>Structure that a sentence runs through, such as <c>&lt;EVENT&gt;</c> or a comment.</summary>
    Inline,

    /// <summary>Structure that ends a sentence, such as <c>&lt;p&gt;</c>.</summary>
    Block,
}

internal enum TagForm
{
    /// <summary><c>&lt;ENAMEX TYPE="X"&gt;…&lt;/ENAMEX&gt;</c></summary>
    Attribute,

    /// <summary><c>&lt;b_enamex type="X"&gt;…&lt;e_enamex&gt;</c></summary>
    Bracket,

    /// <summary><c>&lt;X&gt;…&lt;/X&gt;</c></summary>
    Element,

    /// <summary><c>&lt;persName&gt;…&lt;/persName&gt;</c></summary>
    Tei,

    /// <summary><c>&lt;START:X&gt; … &lt;END&gt;</c></summary>
    OpenNlp,

    /// <summary><c>[X]…[/X]</c></summary>
    Square,
}

/// <summary>What is wrong with a tag, and how it should read.</summary>
internal sealed record TagDefect(string Cause, string Repaired);

/// <summary>A piece of markup apart from its position, so that tags written alike share one instance.</summary>
internal sealed record Tag(string Text, TagRole Role)
{
    public TagForm Form { get; init; }

    /// <summary>The element's name as written, or as it was meant if it is misspelt.</summary>
    public string Name { get; init; } = "";

    /// <summary>Equal for an opening tag and the tags that can close it.</summary>
    public string Family { get; init; } = "";

    public string? Type { get; init; }

    /// <summary>Where <see cref="Type"/> stands in <see cref="Text"/>.</summary>
    public FileRange TypeValue { get; init; }

    /// <summary>Where the name of the type attribute starts in <see cref="Text"/>.</summary>
    public int TypeAttributeStart { get; init; }

    public bool HasOtherAttributes { get; init; }

    /// <summary><c>STATUS="OPT"</c>: the annotator would accept the text with or without this tag.</summary>
    public bool IsOptional { get; init; }

    public TagDefect? Defect { get; init; }

    public bool IsStructure => Role is TagRole.Inline or TagRole.Block;

    public string RepairedText => Defect?.Repaired ?? Text;

    /// <summary>The tag that closes this one.</summary>
    public string Closer => Form switch
    {
        TagForm.Bracket => $"<{(Name[0] == 'B' ? 'E' : 'e')}{Name[1..]}>",
        TagForm.OpenNlp => OpenNlpTags.Closer,
        TagForm.Square => $"[/{Name}]",
        _ => $"</{Name}>",
    };

    /// <summary>Its name is its type, so the closing tag shows the type too.</summary>
    public bool IsNamedByType => Form is TagForm.Element or TagForm.Tei or TagForm.Square;

    public static Tag NamedByType(string written, TagForm form, FileRange nameRange, bool closes, TypeNames types)
    {
        var name = nameRange.In(written).ToString();
        return new(written, closes ? TagRole.Close : TagRole.Open)
        {
            Form = form,
            Name = name,
            Family = types.KeyOf(name),
            Type = closes ? null : name,
            TypeValue = nameRange,
        };
    }

    /// <summary>The tag that closes this one once it has another type.</summary>
    public string CloserWithType(string type) =>
        !IsNamedByType ? Closer : (this with { Name = Text[1..TypeValue.Start] + Spelt(type) }).Closer;

    /// <summary>This well-formed opening tag with another type, and everything else kept.</summary>
    public string WithType(string type)
    {
        if (Form == TagForm.OpenNlp && TypeValue.IsEmpty) return Text.Insert(TypeValue.Start, $":{type}");
        var isBare = Form is TagForm.Attribute or TagForm.Bracket && Text[TypeValue.Start - 1] is not ('"' or '\'');
        var value = isBare && type.Any(char.IsWhiteSpace) ? $"\"{type}\"" : Spelt(type);
        return string.Concat(Text.AsSpan(0, TypeValue.Start), value, Text.AsSpan(TypeValue.End));
    }

    private string Spelt(string type) => Form == TagForm.Tei ? TeiTags.ElementOf(type) ?? type : type;
}

/// <summary>A tag at its place in the file and in the plain text.</summary>
internal readonly record struct Markup(Tag Tag, int Start, int PlainOffset)
{
    public int End => Start + Tag.Text.Length;

    public FileRange Range => new(Start, End);
}

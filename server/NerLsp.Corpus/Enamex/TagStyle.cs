using System.Runtime.InteropServices;

namespace NerLsp.Corpus.Enamex;

/// <summary>Writes new tags the way that a file writes its own.</summary>
internal sealed class TagStyle
{
    private readonly TypeNames _types;
    private readonly InlineDialect _dialect;
    private readonly Dictionary<string, TagPair> _exampleOfType = [];
    private readonly TagPair? _usual;

    public TagStyle(EnamexDocument document)
    {
        _types = document.Types;
        _dialect = document.Dialect;

        // Tags that are written alike are mostly one instance, so few patterns need to be worked out.
        var usesOfTag = new Dictionary<Tag, (TagPair First, int Count)>(ReferenceEqualityComparer.Instance);
        foreach (var entity in document.Entities)
        {
            if (entity.IsFaulty) continue;
            ref var uses = ref CollectionsMarshal.GetValueRefOrAddDefault(usesOfTag, entity.Open.Tag, out _);
            uses = (uses.First ?? entity, uses.Count + 1);
        }

        var examples = usesOfTag.Values
            .GroupBy(uses => (Pattern: PatternOf(uses.First.Open.Tag), uses.First.Type))
            .OrderByDescending(group => group.Sum(uses => uses.Count))
            .Select(group => group.First().First)
            .ToList();
        foreach (var example in examples) _exampleOfType.TryAdd(_types.KeyOf(example.Type), example);
        Spellings = new(_types, examples.Select(example => example.Type));
        _usual = examples.Find(IsName)
            ?? document.Entities.FirstOrDefault(entity => entity.Open.Tag.Defect is null && IsName(entity));
    }

    public TypeSpellings Spellings { get; }

    public (string Open, string Close) TagsFor(string type)
    {
        var spelling = Spellings.Of(type);
        if (_dialect == InlineDialect.OpenNlp) return (OpenNlpTags.Opener(spelling), OpenNlpTags.Closer);
        if (_dialect == InlineDialect.Square) return ($"[{spelling}]", $"[/{spelling}]");
        if (_dialect == InlineDialect.Tei)
        {
            var prefix = _usual?.Open.Tag is { } usual ? usual.Text[1..usual.TypeValue.Start] : "";
            var element = prefix + (TeiTags.ElementOf(type) ?? spelling);
            return ($"<{element}>", $"</{element}>");
        }
        if ((_exampleOfType.GetValueOrDefault(_types.KeyOf(type)) ?? _usual) is not { } example)
            return ($"<ENAMEX TYPE=\"{spelling}\">", "</ENAMEX>");
        var tag = example.Open.Tag;
        if (tag.Form == TagForm.Element) return ($"<{spelling}>", $"</{spelling}>");
        var quote = tag.Text[tag.TypeValue.Start - 1] is '"' or '\'' ? tag.Text[tag.TypeValue.Start - 1].ToString() : "";
        var value = quote.Length == 0 && spelling.Any(char.IsWhiteSpace) ? $"\"{spelling}\"" : spelling;
        return ($"{PatternOf(tag)}{value}{quote}>", example.Close.Tag.Defect is null ? example.Close.Tag.Text : tag.Closer);
    }

    private static bool IsName(TagPair entity) => entity.Open.Tag.Family is not ("TIMEX" or "NUMEX");

    /// <summary>An opening tag up to its type, without other attributes.</summary>
    private static string PatternOf(Tag tag) =>
        tag.Form is not (TagForm.Attribute or TagForm.Bracket)
            ? ""
            : $"<{tag.Name} {tag.Text[tag.TypeAttributeStart..tag.TypeValue.Start]}";
}

using System.Runtime.InteropServices;
using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.Enamex;

/// <summary>Writes new tags the way that a file writes its own.</summary>
internal sealed class TagStyle
{
    private readonly TypeNames _types;
    private readonly InlineDialect _dialect;
    private readonly Dictionary<string, Example> _exampleOfType = [];
    private readonly Example? _usual;

    public TagStyle(Census census, TypeNames types, InlineDialect dialect)
    {
        _types = types;
        _dialect = dialect;
        var all = census.Of<Example>().ToList();
        var examples = all.Where(uses => !uses.Key.IsFaulty)
            .GroupBy(uses => (uses.Key.Pattern, uses.Key.Type))
            .OrderByDescending(group => group.Sum(uses => uses.Count))
            .Select(group => group.First().Key)
            .ToList();
        foreach (var example in examples) _exampleOfType.TryAdd(types.KeyOf(example.Type), example);
        Spellings = new(types, examples.Select(example => example.Type));
        _usual = examples.Concat(all.Select(uses => uses.Key)).FirstOrDefault(example => example.IsName);
    }

    public TypeSpellings Spellings { get; }

    public static TagStyle Of(EnamexDocument document)
    {
        var census = new Census();
        Count(document, census);
        return new(census, document.Types, document.Dialect);
    }

    public static void Count(EnamexDocument document, Census census)
    {
        // Tags that are written alike are mostly one instance, so few patterns need to be worked out.
        var usesOfTag = new Dictionary<Tag, (TagPair First, int Count)>(ReferenceEqualityComparer.Instance);
        foreach (var entity in document.Entities.Where(entity => !entity.IsFaulty))
        {
            ref var uses = ref CollectionsMarshal.GetValueRefOrAddDefault(usesOfTag, entity.Open.Tag, out _);
            uses = (uses.First ?? entity, uses.Count + 1);
        }
        foreach (var (first, count) in usesOfTag.Values) census.Add(ExampleOf(first), count);
        foreach (var faulty in document.Entities.Where(entity => entity is { IsFaulty: true, Open.Tag.Defect: null }))
            census.Add(ExampleOf(faulty));
    }

    public (string Open, string Close) TagsFor(string type)
    {
        var spelling = Spellings.Of(type);
        if (_dialect == InlineDialect.OpenNlp) return (OpenNlpTags.Opener(spelling), OpenNlpTags.Closer);
        if (_dialect == InlineDialect.Square) return ($"[{spelling}]", $"[/{spelling}]");
        if (_dialect == InlineDialect.Tei)
        {
            var element = _usual?.Prefix + (TeiTags.ElementOf(type) ?? spelling);
            return ($"<{element}>", $"</{element}>");
        }
        if ((_exampleOfType.GetValueOrDefault(_types.KeyOf(type)) ?? _usual) is not { } example)
            return ($"<ENAMEX TYPE=\"{spelling}\">", "</ENAMEX>");
        if (example.Pattern == "") return ($"<{spelling}>", $"</{spelling}>");

        var quote = example.Pattern[^1] is '"' or '\'' ? example.Pattern[^1..] : "";
        var value = quote.Length == 0 && spelling.Any(char.IsWhiteSpace) ? $"\"{spelling}\"" : spelling;
        return ($"{example.Pattern}{value}{quote}>", example.Closer);
    }

    private static Example ExampleOf(TagPair entity)
    {
        var tag = entity.Open.Tag;
        var hasAttribute = tag.Form is TagForm.Attribute or TagForm.Bracket;
        return new(
            Pattern: hasAttribute ? $"<{tag.Name} {tag.Text[tag.TypeAttributeStart..tag.TypeValue.Start]}" : "",
            Prefix: tag.Form == TagForm.Tei ? tag.Text[1..tag.TypeValue.Start] : "",
            entity.Type,
            Closer: entity.Close.Tag.Defect is null ? entity.Close.Tag.Text : tag.Closer,
            IsName: tag.Family is not ("TIMEX" or "NUMEX"),
            entity.IsFaulty);
    }

    /// <param name="Pattern">The opening tag up to its type, without other attributes. Empty if the type is its name.</param>
    /// <param name="Prefix">That of a TEI element's namespace.</param>
    /// <param name="IsFaulty">It is followed only where the file has no better one.</param>
    private sealed record Example(string Pattern, string Prefix, string Type, string Closer, bool IsName, bool IsFaulty);
}

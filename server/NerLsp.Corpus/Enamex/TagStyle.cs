using System.Runtime.InteropServices;

namespace NerLsp.Corpus.Enamex;

/// <summary>Writes new tags the way that a file writes its own.</summary>
internal sealed class TagStyle
{
    private readonly TypeNames _types;
    private readonly Dictionary<string, Entity> _exampleOfType = [];
    private readonly Entity? _usual;

    public TagStyle(EnamexDocument document)
    {
        _types = document.Types;

        // Tags that are written alike are mostly one instance, so few patterns need to be worked out.
        var usesOfTag = new Dictionary<Tag, (Entity First, int Count)>(ReferenceEqualityComparer.Instance);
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
        _usual = examples.Find(IsName)
            ?? document.Entities.FirstOrDefault(entity => entity.Open.Tag.Defect is null && IsName(entity));
    }

    public (string Open, string Close) TagsFor(string type)
    {
        var spelling = SpellingOf(type);
        if ((_exampleOfType.GetValueOrDefault(_types.KeyOf(type)) ?? _usual) is not { } example)
            return ($"<ENAMEX TYPE=\"{spelling}\">", "</ENAMEX>");
        var tag = example.Open.Tag;
        if (tag.Form == TagForm.Element) return ($"<{spelling}>", $"</{spelling}>");
        var quote = tag.Text[tag.TypeValue.Start - 1] is '"' or '\'' ? tag.Text[tag.TypeValue.Start - 1].ToString() : "";
        var value = quote.Length == 0 && spelling.Any(char.IsWhiteSpace) ? $"\"{spelling}\"" : spelling;
        return ($"{PatternOf(tag)}{value}{quote}>", example.Close.Tag.Defect is null ? example.Close.Tag.Text : tag.Closer);
    }

    /// <summary>
    /// The file's own spelling of a type. For a type that it lacks, its habit: short or long, upper or lower case.
    /// </summary>
    public string SpellingOf(string type)
    {
        var key = _types.KeyOf(type);
        if (_exampleOfType.TryGetValue(key, out var example)) return example.Type;
        var spelling = _types.SpellingOf(type);
        var standard = _exampleOfType.FirstOrDefault(pair => TypeNames.ShortFormOf(pair.Key) is not null);
        if (standard.Value is null || TypeNames.ShortFormOf(key) is not { } shortForm) return spelling;

        var habit = standard.Value.Type;
        if (habit.Equals(TypeNames.ShortFormOf(standard.Key), StringComparison.OrdinalIgnoreCase)) spelling = shortForm;
        else if (habit.Equals(standard.Key, StringComparison.OrdinalIgnoreCase)) spelling = key;
        if (!char.IsLower(habit[^1])) return spelling;
        return char.IsLower(habit[0]) ? spelling.ToLowerInvariant() : spelling[0] + spelling[1..].ToLowerInvariant();
    }

    private static bool IsName(Entity entity) => entity.Open.Tag.Family is not ("TIMEX" or "NUMEX");

    /// <summary>An opening tag up to its type, without other attributes.</summary>
    private static string PatternOf(Tag tag) =>
        tag.Form == TagForm.Element ? "<" : $"<{tag.Name} {tag.Text[tag.TypeAttributeStart..tag.TypeValue.Start]}";
}

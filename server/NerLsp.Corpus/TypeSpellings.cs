namespace NerLsp.Corpus;

/// <summary>Spells types the way that a file does, or else its corpus.</summary>
internal sealed class TypeSpellings
{
    private readonly TypeNames _names;
    private readonly Dictionary<string, string> _spellingOfKey = [];

    /// <param name="written">The file's types, the most frequent first.</param>
    public TypeSpellings(TypeNames names, IEnumerable<string> written)
    {
        _names = names;
        foreach (var type in written) _spellingOfKey.TryAdd(names.KeyOf(type), type);

        // For the usual types, the file's own habit comes before the corpus's.
        var hasHabit = _spellingOfKey.Keys.Any(TypeNames.IsStandard);
        foreach (var type in names.CorpusSpellings.Where(type => !hasHabit || !TypeNames.IsStandard(names.KeyOf(type))))
            _spellingOfKey.TryAdd(names.KeyOf(type), type);
    }

    /// <summary>The file's own spelling. For a type that it lacks, its habit: short or long, upper or lower case.</summary>
    public string Of(string type)
    {
        var key = _names.KeyOf(type);
        if (_spellingOfKey.TryGetValue(key, out var own)) return own;

        var spelling = _names.SpellingOf(type);
        var (standardKey, habit) = _spellingOfKey.FirstOrDefault(pair => TypeNames.IsStandard(pair.Key));
        if (habit is null || TypeNames.ShortFormOf(key) is not { } shortForm) return spelling;

        if (habit.Equals(TypeNames.ShortFormOf(standardKey), StringComparison.OrdinalIgnoreCase)) spelling = shortForm;
        else if (habit.Equals(standardKey, StringComparison.OrdinalIgnoreCase)) spelling = key;
        if (!char.IsLower(habit[^1])) return spelling;
        return char.IsLower(habit[0]) ? spelling.ToLowerInvariant() : spelling[0] + spelling[1..].ToLowerInvariant();
    }
}

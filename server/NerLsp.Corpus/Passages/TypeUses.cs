namespace NerLsp.Corpus.Passages;

/// <summary>How often a file has each type, as it is written.</summary>
internal static class TypeUses
{
    public static void Count(AnnotatedFile file, Census census) =>
        census.AddEach(
            file.Passages.SelectMany(passage => passage.Entities).Select(entity => new Use(entity.Type, entity.IsFaulty)));

    /// <summary>Whether an entity is faulty makes no difference here.</summary>
    public static CorpusTypes TypesIn(Census census) =>
        CorpusTypes.Of(census.Of<Use>().AggregateBy(use => use.Key.Type, 0L, (uses, use) => uses + use.Count));

    /// <summary>Those of the entities with no fault, the most frequent first.</summary>
    public static List<string> SoundTypesIn(Census census) =>
        [.. census.Of<Use>().Where(use => !use.Key.IsFaulty).OrderByDescending(use => use.Count).Select(use => use.Key.Type)];

    /// <summary>The types that would be reported as slips if they were rarer.</summary>
    public static IEnumerable<string> ExcusedIn(Census census, TypeNames names) =>
        census.Of<Use>().Select(use => use.Key.Type)
            .Where(type => TypeSlips.LooksLikeSlip(type, names) && census.Decide(TypesIn).IsEstablished(type))
            .Distinct()
            .Order(StringComparer.Ordinal);

    private readonly record struct Use(string Type, bool IsFaulty);
}

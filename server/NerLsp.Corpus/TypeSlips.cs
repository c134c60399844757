namespace NerLsp.Corpus;

/// <param name="Intended">The type that the written one is a slip for. Null if it is just outside the tag set.</param>
/// <param name="IsSure">It may be mended unasked.</param>
internal sealed record TypeVerdict(string? Intended, bool IsSure = false);

/// <summary>Tells a misspelt type from one that a corpus means.</summary>
/// <param name="typesOfFile">The type of each entity in the file.</param>
internal sealed class TypeSlips(TypeNames names, IEnumerable<string> typesOfFile)
{
    private CorpusTypes OfFile =>
        field ??= CorpusTypes.Of(typesOfFile.AggregateBy(type => type, 0L, (uses, _) => uses + 1));

    /// <returns>Null if nothing is wrong with the type.</returns>
    public TypeVerdict? Judge(string written)
    {
        foreach (var alternative in TypeNames.Alternatives(written))
        {
            var parent = TypeNames.ParentOf(alternative);
            if (names.IsKnown(alternative) && names.IsAllowed(alternative)) continue;
            if (names.Intended(parent) is { } intended && !IsEstablished(written))
                return new(written.Replace(parent, intended, StringComparison.Ordinal), IsSure(parent, intended));
            if (!names.IsAllowed(parent)) return new(Intended: null);
        }

        return null;
    }

    private bool IsEstablished(string type) => (names.Corpus.Has(type) ? names.Corpus : OfFile).IsEstablished(type);

    // A model's own type may just lie near one that it never met, and PERSON2 or PERSONA may be meant however rare it is.
    private bool IsSure(string type, string intended)
    {
        var isDoubledLetter = type.Length == intended.Length + 1 && type[^1] == type[^2];
        var extendsIt = type.Contains(intended, StringComparison.OrdinalIgnoreCase) && !isDoubledLetter;
        return !type.Any(char.IsDigit) && (names.IsDeclared || (!extendsIt && TypeNames.IsStandard(names.KeyOf(intended))));
    }
}

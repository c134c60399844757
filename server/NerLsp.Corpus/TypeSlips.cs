namespace NerLsp.Corpus;

/// <param name="Intended">The type that the written one is a slip for. Null if it is just outside the tag set.</param>
/// <param name="IsSure">It may be mended unasked.</param>
internal sealed record TypeVerdict(string? Intended, bool IsSure = false);

/// <summary>Tells a misspelt type from one that a corpus means.</summary>
/// <param name="typesOfFile">It is asked only for a type that looks like a slip.</param>
internal sealed class TypeSlips(TypeNames names, Func<CorpusTypes> typesOfFile)
{
    private CorpusTypes OfFile => field ??= typesOfFile();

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

    /// <summary>Whether a type is taken for a slip unless it is used often.</summary>
    public static bool LooksLikeSlip(string written, TypeNames names) =>
        TypeNames.Alternatives(written).Any(alternative => names.Intended(TypeNames.ParentOf(alternative)) is not null);

    private bool IsEstablished(string type) => (names.Corpus.Has(type) ? names.Corpus : OfFile).IsEstablished(type);

    // A model's own type may just lie near one that it never met, and PERSON2 or PERSONA may be meant however rare it is.
    private bool IsSure(string type, string intended)
    {
        var isDoubledLetter = type.Length == intended.Length + 1 && type[^1] == type[^2];
        var extendsIt = type.Contains(intended, StringComparison.OrdinalIgnoreCase) && !isDoubledLetter;
        return !type.Any(char.IsDigit) && (names.IsDeclared || (!extendsIt && TypeNames.IsStandard(names.KeyOf(intended))));
    }
}

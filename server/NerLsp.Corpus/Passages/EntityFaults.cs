using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>The faults that an entity can have in any format.</summary>
internal static class EntityFaults
{
    private const double SureOfType = 0.5;

    /// <summary>Finds the faults, and marks the entities that have them. One that is marked already gets no second.</summary>
    public static List<Fault> Find(AnnotatedFile file)
    {
        var faults = new List<Fault>();
        var verdicts = new Dictionary<string, TypeVerdict?>();
        var slips = new TypeSlips(file.Types, () => file.Decide(census => TypeUses.Count(file, census), TypeUses.TypesIn));
        foreach (var entity in file.Passages.SelectMany(passage => passage.Entities))
        {
            if (entity.IsFaulty) continue;
            if (entity.Parent is { } outer && outer.Span == entity.Span && file.Types.AreSame(outer.Type, entity.Type))
            {
                faults.Add(new DuplicateFault(entity, RangeOf(file, entity)));
                outer.IsFaulty = true;
                entity.IsFaulty = true;
                continue;
            }

            if (!verdicts.TryGetValue(entity.Type, out var verdict)) verdicts[entity.Type] = verdict = slips.Judge(entity.Type);
            if (verdict is null || entity.IsNoName) continue;
            faults.Add(new UnknownTypeFault(entity, verdict, RangeOf(file, entity)));
            entity.IsFaulty = true;
        }

        faults.AddRange(file.Passages.SelectMany(passage => passage.Crossing).Select(entity => CrossingFault.Of(file, entity)));
        return faults;
    }

    /// <summary>A fix for each type. Only one that the model is sure of needs no person.</summary>
    public static IEnumerable<Fix?> ChoicesOfType(AnnotatedFile file, Entity entity, IEntityGuesser guesser)
    {
        var guess = guesser.Near(entity.Passage, entity.Span.Start, span => span == entity.Span).FirstOrDefault();
        var likely = guess.Probability >= SureOfType && file.Types.IsAllowed(guess.Type) ? guess.Type : null;
        if (likely is not null) yield return Fix.For(file, AnnotationChange.Retype(entity, likely));
        foreach (var other in file.Types.Offered.Where(other => likely is null || !file.Types.AreSame(other, likely)))
            yield return Fix.For(file, AnnotationChange.Retype(entity, other))?.ForPerson();
    }

    private static FileRange RangeOf(AnnotatedFile file, Entity entity) =>
        file.Format.HasInlineTags ? file.MarkupOf(entity).Open : file.Locate(entity.Place);
}

internal sealed record DuplicateFault(Entity Entity, FileRange Range) : Fault("duplicate-tag", Range, MessageFor(Entity))
{
    /// <summary>For a format that can write one entity twice.</summary>
    public static Fault Of(AnnotatedFile file, Entity entity, Func<IEnumerable<TextEdit>> removal, bool isSure = true) =>
        new PlainFault(
            "duplicate-tag",
            file.Locate(entity.Place),
            MessageFor(entity),
            () => [new("Remove the doubled tag", removal, isSure)]);

    public override IEnumerable<Fix?> Repairs(AnnotatedFile file, IEntityGuesser guesser) =>
        [Fix.For(file, AnnotationChange.Remove(Entity), "Remove the doubled tag")];

    private static string MessageFor(Entity entity) => $"{entity.Place.Quoted} is tagged {Excerpt.Of(entity.Type)} twice";
}

internal sealed record UnknownTypeFault(Entity Entity, TypeVerdict Verdict, FileRange Range)
    : Fault("unknown-type", Range, MessageFor(Entity.Type, Verdict.Intended))
{
    public override IEnumerable<Fix?> Repairs(AnnotatedFile file, IEntityGuesser guesser) => Verdict.Intended is { } intended
        ? [Fix.For(file, AnnotationChange.Retype(Entity, intended))?.ForPersonUnless(Verdict.IsSure)]
        : EntityFaults.ChoicesOfType(file, Entity, guesser).Select(fix => fix?.ForPerson());

    /// <summary>The change that needs no person, if there is one. The caller must guard it.</summary>
    public AnnotationChange? SureChange =>
        Verdict is { IsSure: true, Intended: { } intended } ? AnnotationChange.Retype(Entity, intended) : null;

    private static string MessageFor(string type, string? intended) => intended is null
        ? $"The type {Excerpt.Of(type)} is not in this corpus's tag set"
        : $"The type {Excerpt.Of(type)} looks like a slip for {Excerpt.Of(intended)}";
}

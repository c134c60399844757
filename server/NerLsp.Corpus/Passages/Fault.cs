using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>Something that is wrong with a file's annotation whatever a model thinks.</summary>
/// <param name="Code">That of its kind of finding.</param>
/// <param name="Range">In the section that it was found in, which is also what its repairs edit.</param>
internal abstract record Fault(string Code, FileRange Range, string Message)
{
    /// <summary>The words that it is about, where its range does not show them.</summary>
    public Place? Words { get; init; }

    /// <summary>It is at most a warning, since it hides no entity.</summary>
    public bool IsMild { get; init; }

    /// <summary>The preferred one first. A repair that the file refuses is null.</summary>
    public abstract IEnumerable<Fix?> Repairs(AnnotatedFile file, IEntityGuesser guesser);
}

/// <summary>Edits under a title, before the guard has seen them.</summary>
/// <param name="IsSure">It needs no person.</param>
internal sealed record Repair(string Title, Func<IEnumerable<TextEdit>> Edits, bool IsSure = false);

/// <summary>A fault whose repairs need no model. They are worked out only when they are asked for.</summary>
internal sealed record PlainFault(string Code, FileRange Range, string Message, Func<IEnumerable<Repair>> Mend)
    : Fault(Code, Range, Message)
{
    public override IEnumerable<Fix?> Repairs(AnnotatedFile file, IEntityGuesser guesser) =>
        from repair in file.ReadOnlyReason is null ? Mend() : []
        select Fix.Repair(file, repair.Title, repair.Edits())?.ForPersonUnless(repair.IsSure);

    /// <summary>The edits of the preferred repair if it needs no person, else none. The caller must guard them.</summary>
    public List<TextEdit> SureEdits() =>
        Mend().FirstOrDefault() is { IsSure: true } repair ? TextEdit.Normalize(repair.Edits()) : [];
}

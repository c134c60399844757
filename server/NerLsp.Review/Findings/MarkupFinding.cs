using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Fixes;
using NerLsp.Review.Judging;
using static NerLsp.Corpus.Enamex.SyntaxFault;

namespace NerLsp.Review.Findings;

/// <summary>A fault in the markup. The model, if there is one, only helps to choose the repair.</summary>
internal sealed class MarkupFinding(EnamexDocument document, ModelView? view, SyntaxFault fault) : Finding
{
    /// <summary>The plain text that a tag with no proper partner was probably meant to hold.</summary>
    public Prediction? Intended { get; } = IntendedEntity.Of(document, view, fault);

    public override FindingKind Kind => fault switch
    {
        Unclosed => FindingKind.UnclosedTag,
        Stray => FindingKind.StrayCloseTag,
        Empty => FindingKind.EmptyEntity,
        Padded => FindingKind.PaddedEntity,
        Duplicate => FindingKind.DuplicateTag,
        UnknownType => FindingKind.UnknownType,
        _ => FindingKind.MalformedTag,
    };

    public override TextRange Range => fault switch
    {
        Empty empty => new(empty.At.Start, empty.Close.End),
        Padded padded => new(padded.Entity.Open.End, padded.Entity.Close.Start),
        _ => fault.At.Range,
    };

    public override double Confidence => 1;

    public override string Message => fault switch
    {
        Unclosed => $"This {Name(fault.At)} is never closed",
        Stray => "This closing tag has no opening tag",
        Crossing crossing => $"This {Name(crossing.Open)} closes after the tag around it has closed",
        Malformed malformed => $"The tag of {Quote(malformed.Entity)} {malformed.Cause}",
        Empty => $"This {Name(fault.At)} holds no text",
        Padded padded => $"{Quote(padded.Entity)} has white space just inside its tag",
        Duplicate duplicate => $"{Quote(duplicate.Entity)} is tagged {Excerpt.Of(duplicate.Entity.Type)} twice",
        UnknownType { Intended: { } meant } unknown =>
            $"The type {Excerpt.Of(unknown.Entity.Type)} looks like a slip for {Excerpt.Of(meant)}",
        _ => $"The type {Excerpt.Of(fault.At.Tag.Type)} is not in this corpus's tag set",
    };

    public override IEnumerable<Fix?> Proposals() => new MarkupRepairs(document, view).For(fault, Intended);

    private static string Name(Markup open) => open.Tag.Type is { } type ? $"{Excerpt.Of(type)} tag" : "tag";

    private string Quote(Entity entity) => ChangeWording.Quote(document, entity.Span);
}

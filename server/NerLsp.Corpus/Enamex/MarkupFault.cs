using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using static NerLsp.Corpus.Enamex.SyntaxFault;

namespace NerLsp.Corpus.Enamex;

/// <summary>A fault that only inline tags can have.</summary>
internal sealed record MarkupFault(SyntaxFault Syntax, string Code, FileRange Range, string Message) : Fault(Code, Range, Message)
{
    public static Fault Of(EnamexFile file, SyntaxFault fault)
    {
        return fault switch
        {
            Unclosed => At(fault.At.Range, "unclosed-tag", $"This {NameOf(fault.At)} is never closed"),
            Stray => At(fault.At.Range, "stray-close-tag", "This closing tag has no opening tag"),
            Crossing crossing =>
                At(fault.At.Range, "malformed-tag", $"This {NameOf(crossing.Open)} closes after the tag around it has closed"),
            Malformed malformed => At(fault.At.Range, "malformed-tag", $"The tag of {Quote(malformed.Pair)} {malformed.Cause}"),
            Empty empty => At(empty.At.Range.Union(empty.Close.Range), "empty-entity", $"This {NameOf(fault.At)} holds no text"),
            Padded { Pair: var pair } =>
                At(new(pair.Open.End, pair.Close.Start), "padded-entity", $"{Quote(pair)} has white space just inside its tag"),
            Duplicate duplicate => new DuplicateFault(file.EntityOf(duplicate.Pair), fault.At.Range),
            _ => throw new ArgumentOutOfRangeException(nameof(fault)),
        };

        MarkupFault At(FileRange range, string code, string message) => new(fault, code, range, message);

        string Quote(TagPair pair) => file.EntityOf(pair).Place.Quoted;
    }

    public override IEnumerable<Fix?> Repairs(AnnotatedFile file, IEntityGuesser guesser) =>
        new MarkupRepairs((EnamexFile)file, guesser).For(Syntax);

    private static string NameOf(Markup open) => open.Tag.Type is { } type ? $"{Excerpt.Of(type)} tag" : "tag";
}

using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;

namespace NerLsp.Review.Consistency;

/// <summary>A fault that a corpus could mean. Only a person may mend it, and may also say that it is right.</summary>
/// <param name="Changes">Each with its title, or with null for the usual one.</param>
internal sealed record DoubtfulFault(
    string Code, FileRange Range, string Message, IReadOnlyList<(AnnotationChange Change, string? Title)> Changes)
    : Fault(Code, Range, Message)
{
    // Far enough for the few tokens that a dismissal keeps on each side.
    private const int Context = 200;

    public double Confidence { get; init; } = 1;

    /// <summary>The place that it disagrees with.</summary>
    public Location? Other { get; init; }

    public override IEnumerable<Fix?> Repairs(AnnotatedFile file, IEntityGuesser guesser) =>
        Changes.Select(choice => Fix.For(file, choice.Change, choice.Title)?.ForPerson());

    /// <summary>What to store when a person says that the annotation is right.</summary>
    public Dismissal DismissalIn(AnnotatedFile file)
    {
        var (passage, span) = Words!.Value;
        var start = Math.Max(0, span.Start - Context);
        var near = passage.Text[start..Math.Min(passage.Text.Length, span.End + Context)];
        var sentence = SentenceSplitter.Split(near, [])
            .Where(range => range.Overlaps(span.Shift(-start)))
            .Append(span.Shift(-start))
            .Hull();
        var tokens = new List<TextRange>();
        Tokenizer.Split(sentence.In(near), tokens);

        var words = tokens.Covering(span.Shift(-start - sentence.Start)).Tokens;
        var tagged = passage.EntityOn(span) is { } entity ? file.Types.KeyOf(TypeNames.MainOf(entity.Type)) : null;
        return Dismissal.Of(sentence.In(near).ToString(), [.. tokens], words, tagged);
    }
}


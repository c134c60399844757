using System.Text.RegularExpressions;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Editing;

/// <param name="Closing">The closing tag after the name that the model sees, if it sees one.</param>
internal sealed record TagCompletion(string Label, TextEdit Edit, Prediction? Guess = null, TextEdit? Closing = null);

/// <summary>Completes a half-typed tag or type. The likeliest comes first.</summary>
internal static partial class TagCompletions
{
    private const int LongestTag = 200;

    public static List<TagCompletion> At(DocumentReview review, int offset)
    {
        var before = review.Text[Math.Max(0, offset - LongestTag)..offset];
        if (OpenType().Match(before) is { Success: true } type)
            return Ranked(Types(review, new(offset - type.Groups[1].Length, offset)));
        if (OpenTag().Match(before) is not { Success: true } tag) return [];
        var typed = new TextRange(offset - tag.Length, offset);
        return
        [
            .. Closers(review.Document, typed),
            .. tag.Value.StartsWith("</", StringComparison.Ordinal) ? [] : Ranked(Tags(review, typed)),
        ];
    }

    [GeneratedRegex("""<\w+\s[^<>]*?\bTYPE\s*=\s*["']?([\w:-]*)\z""", RegexOptions.IgnoreCase)]
    private static partial Regex OpenType();

    [GeneratedRegex(@"</?[A-Za-z_]*\z")]
    private static partial Regex OpenTag();

    [GeneratedRegex("""\A(["'\r\n]|[\w:|-]*["']?(\s+\w+=[^<>\r\n]*)?>)""")]
    private static partial Regex RestOfTag();

    private static List<TagCompletion> Ranked(IEnumerable<TagCompletion> items) =>
        [.. items.OrderByDescending(item => item.Guess?.Probability ?? 0)];

    private static IEnumerable<TagCompletion> Types(DocumentReview review, TextRange typed)
    {
        var document = review.Document;

        // A tag that is still being typed has no end, and what seems its type may be the first word of the name.
        var entity = document.EntityAt(typed.Start) is { Open: { Tag.Defect: null } open } around && open.Range.Contains(typed)
            ? around
            : null;
        var replaced = entity?.Open.Tag.TypeValue.Shift(entity.Open.Start) is { } value && value.Contains(typed) ? value : typed;
        var start = entity?.Span.Start ?? document.Plain.ToPlain(typed.End);
        var guesses = review.View?.CandidatesNear(start)
            .Where(guess => entity is null ? guess.Span.Start == start : guess.Span == entity.Span);

        // A tag that is being typed just before its words must not run into them.
        var runsOn = entity is null && typed.End < review.Text.Length && !RestOfTag().IsMatch(review.Text.AsSpan(typed.End));
        var ending = !runsOn ? "" : review.Text[typed.Start - 1] is '"' or '\'' ? $"{review.Text[typed.Start - 1]}>" : ">";
        return TypeChoices.In(document)
            .Select(type => new TagCompletion(type, new(replaced, type + ending), Likeliest(document, guesses, type)));
    }

    private static IEnumerable<TagCompletion> Tags(DocumentReview review, TextRange typed)
    {
        var document = review.Document;
        var start = document.Plain.ToPlain(typed.End);
        var untyped = EnamexDocument.Parse(TextEdit.Apply(document.Source, [TextEdit.Delete(typed)]), document.Types);
        var guesses = review.View?.CandidatesWithout(new(document.Plain.ToPlain(typed.Start), start))
            .FindAll(guess => guess.Span.Start == start);
        foreach (var type in TypeChoices.In(document))
        {
            var (open, guess) = (document.Style.TagsFor(type).Open, Likeliest(document, guesses, type));
            yield return new(
                open, new(typed, open), guess, guess is { } name ? ClosingOf(name.Span.Shift(-typed.Length), type) : null);
        }

        TextEdit? ClosingOf(TextRange span, string type) =>
            span.Start >= 0 && span.End <= untyped.Plain.Text.Length
            && TagEditor.EditsFor(untyped, TagChange.Wrap(span, type)) is [var open, var close] edits
            && open.Range.Start == typed.Start && EditGuard.IsSafe(untyped, edits)
                ? close with { Range = close.Range.Shift(typed.Length) }
                : null;
    }

    private static IEnumerable<TagCompletion> Closers(EnamexDocument document, TextRange typed) => document.Faults
        .Where(fault => fault is SyntaxFault.Unclosed && fault.At.End <= typed.Start)
        .TakeLast(1)
        .Select(fault => new TagCompletion(fault.At.Tag.Closer, new(typed, fault.At.Tag.Closer)));

    private static Prediction? Likeliest(EnamexDocument document, IEnumerable<Prediction>? guesses, string type) => guesses?
        .Where(guess => document.Types.AreSame(guess.Type, type))
        .Cast<Prediction?>()
        .FirstOrDefault();
}

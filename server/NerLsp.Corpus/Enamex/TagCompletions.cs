using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Completes a half-typed tag or type. The likeliest comes first.</summary>
internal sealed partial class TagCompletions(EnamexFile file, IReadOnlyList<string> offeredTypes, IEntityGuesser guesser)
{
    private const int LongestTag = 200;

    private EnamexDocument Document => file.Document;

    public List<Completion> At(int offset)
    {
        var before = file.Text[Math.Max(0, offset - LongestTag)..offset];
        if (OpenType().Match(before) is { Success: true } type) return Ranked(Types(new(offset - type.Groups[1].Length, offset)));
        if (OpenTag().Match(before) is not { Success: true } tag) return [];

        var typed = new FileRange(offset - tag.Length, offset);
        return [.. Closers(typed), .. tag.Value.StartsWith("</", StringComparison.Ordinal) ? [] : Ranked(Tags(typed))];
    }

    [GeneratedRegex("""<\w+\s[^<>]*?\bTYPE\s*=\s*["']?([\w:-]*)\z""", RegexOptions.IgnoreCase)]
    private static partial Regex OpenType();

    [GeneratedRegex(@"</?[A-Za-z_]*\z")]
    private static partial Regex OpenTag();

    [GeneratedRegex("""\A(["'\r\n]|[\w:|-]*["']?(\s+\w+=[^<>\r\n]*)?>)""")]
    private static partial Regex RestOfTag();

    private static List<Completion> Ranked(IEnumerable<Completion> items) =>
        [.. items.OrderByDescending(item => item.Guess?.Probability ?? 0)];

    private IEnumerable<Completion> Types(FileRange typed)
    {
        // A tag that is still being typed has no end, and what seems its type may be the first word of the name.
        var pair = Document.EntityAt(typed.Start) is { Open: { Tag.Defect: null } open } around && open.Range.Contains(typed)
            ? around
            : null;
        var replaced = pair?.Open.Tag.TypeValue.Shift(pair.Open.Start) is { } value && value.Contains(typed) ? value : typed;
        var (passage, words) = file.PlaceOf(pair?.Span ?? TextRange.At(Document.Plain.ToPlain(typed.End)));
        var guesses = guesser.Near(passage, words.Start, span => pair is null ? span.Start == words.Start : span == words)
            .ToList();

        // A tag that is being typed just before its words must not run into them.
        var runsOn = pair is null && typed.End < file.Text.Length && !RestOfTag().IsMatch(file.Text.AsSpan(typed.End));
        var ending = !runsOn ? "" : file.Text[typed.Start - 1] is '"' or '\'' ? $"{file.Text[typed.Start - 1]}>" : ">";
        return offeredTypes.Select(type => Offer(type, new(replaced, type + ending), passage, Likeliest(guesses, type)));
    }

    private IEnumerable<Completion> Tags(FileRange typed)
    {
        var place = file.PlaceOf(new(Document.Plain.ToPlain(typed.Start), Document.Plain.ToPlain(typed.End)));
        var untyped = new EnamexFile(
            file.Format, new(file.Name, TextEdit.Apply(file.Text, [TextEdit.Delete(typed)])), file.Types, file.Setting);
        var guesses = guesser.Without(place).Where(guess => guess.Span.Start == place.Span.End).ToList();
        foreach (var type in offeredTypes)
        {
            var open = Document.Style.TagsFor(type).Open;
            var guess = Likeliest(guesses, type);
            var closing = guess is { } name ? ClosingOf(name.Span.Shift(file.StartOf(place.Passage) - typed.Length), type) : null;
            yield return Offer(open, new(typed, open), place.Passage, guess) with { Closing = closing };
        }

        TextEdit? ClosingOf(TextRange span, string type)
        {
            if (span.Start < 0 || span.End > untyped.Document.Plain.Text.Length) return null;

            var edits = untyped.Plan([AnnotationChange.Add(untyped.PlaceOf(span), type)]).Edits;
            return edits is [var open, var close] && open.Range.Start == typed.Start ? close.Shift(typed.Length) : null;
        }
    }

    private IEnumerable<Completion> Closers(FileRange typed) => Document.Faults
        .Where(fault => fault is SyntaxFault.Unclosed && fault.At.End <= typed.Start)
        .TakeLast(1)
        .Select(fault => new Completion(fault.At.Tag.Closer, new(typed, fault.At.Tag.Closer), Guess: null, Words: null));

    private static Completion Offer(string label, TextEdit edit, Passage passage, Prediction? guess) =>
        new(label, edit, guess, guess is { } name ? new Place(passage, name.Span).Quoted : null);

    private Prediction? Likeliest(List<Prediction> guesses, string type) =>
        guesses.Where(guess => file.Types.AreSame(guess.Type, type)).Cast<Prediction?>().FirstOrDefault();
}

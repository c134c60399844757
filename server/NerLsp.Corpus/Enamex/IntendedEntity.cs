using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Guesses the text that a tag with no proper partner was meant to hold.</summary>
internal static class IntendedEntity
{
    private const int LongestGuess = 200;
    private const double LeastForClosing = 0.1;
    private const double LeastForOpening = 0.5;

    /// <returns>An entity in the plain text of the whole file. Its probability is 0 unless a model sees it as it is.</returns>
    public static Prediction? Of(EnamexFile file, IEntityGuesser? guesser, SyntaxFault fault) => fault switch
    {
        SyntaxFault.Unclosed unclosed => After(file, guesser, unclosed),
        SyntaxFault.Stray stray => Before(file, guesser, stray.At),
        SyntaxFault.Crossing crossing =>
            new(new(crossing.Open.PlainOffset, crossing.At.PlainOffset), crossing.Open.Tag.Type ?? "", 0),
        _ => null,
    };

    private static Prediction? After(EnamexFile file, IEntityGuesser? guesser, SyntaxFault.Unclosed fault)
    {
        var document = file.Document;
        var text = document.Plain.Text;
        var type = fault.At.Tag.Type ?? "";
        var room = new TextRange(fault.At.PlainOffset, Math.Min(fault.Limit, fault.At.PlainOffset + LongestGuess));
        if (room.In(text).IndexOfAny('\r', '\n') is >= 0 and var lineEnd) room = room with { End = room.Start + lineEnd };
        room = room.TrimmedIn(text);
        if (room.IsEmpty) return null;

        var predicted = Candidates(file, guesser, room.Start, span => span.Start == room.Start && span.End <= room.End)
            .Where(guess => guess.Probability >= LeastForClosing)
            .OrderByDescending(guess => document.Types.AreSame(guess.Type, type));
        var byCapitals = NamesAtStart(text, room).Select(name => new Prediction(name, Type: "", Probability: 0));
        foreach (var (guess, guessedType, probability) in predicted.Concat(byCapitals))
        {
            var span = document.Overlapping(guess).Where(entity => entity.Open.Start > fault.At.Start)
                .Aggregate(guess, (all, inner) => all.Union(inner.Span));
            if (span.End <= fault.Limit && !HasStructureBetween(document, fault.At.End, document.Plain.ToSource(span).End))
                return new(span, type, span == guess && document.Types.AreSame(guessedType, type) ? probability : 0);
        }

        return null;
    }

    /// <summary>The first word with the capitalised words after it, and then the first word alone.</summary>
    private static IEnumerable<TextRange> NamesAtStart(string text, TextRange room)
    {
        var tokens = new List<TextRange>();
        Tokenizer.Split(room.In(text), tokens);
        if (tokens.Count == 0) return [];
        var last = tokens.Skip(1).TakeWhile(token => char.IsUpper(text[room.Start + token.Start])).LastOrDefault(tokens[0]);
        return [new(room.Start, room.Start + last.End), new(room.Start, room.Start + tokens[0].End)];
    }

    private static bool HasStructureBetween(EnamexDocument document, int start, int end)
    {
        var markup = document.Markup;
        for (var index = markup.FirstAtLeast(start, tag => tag.Start); index < markup.Count && markup[index].Start < end; index++)
            if (markup[index].Tag.IsStructure) return true;
        return false;
    }

    private static IEnumerable<Prediction> Candidates(
        EnamexFile file, IEntityGuesser? guesser, int offset, Func<TextRange, bool> fits)
    {
        var (passage, at) = file.PlaceOf(TextRange.At(offset));
        var start = file.StartOf(passage);
        var guesses = guesser?.Near(passage, at.Start, span => fits(span.Shift(start))) ?? [];
        return guesses.Select(guess => guess with { Span = guess.Span.Shift(start) });
    }

    private static Prediction? Before(EnamexFile file, IEntityGuesser? guesser, Markup close) =>
        Candidates(file, guesser, close.PlainOffset - 1, span => span.End == close.PlainOffset)
            .Where(guess => guess.Probability >= LeastForOpening)
            .Where(guess =>
                !file.Document.Overlapping(guess.Span).Exists(pair => pair.Span == guess.Span || pair.Span.Crosses(guess.Span)))
            .Cast<Prediction?>()
            .FirstOrDefault();
}

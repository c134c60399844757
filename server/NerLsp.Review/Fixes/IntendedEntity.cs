using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Review.Fixes;

/// <summary>Guesses the text that a tag with no proper partner was meant to hold.</summary>
internal static class IntendedEntity
{
    private const int LongestGuess = 200;
    private const double LeastForClosing = 0.1;
    private const double LeastForOpening = 0.5;

    public static Prediction? Of(EnamexDocument document, ModelView? view, SyntaxFault fault) => fault switch
    {
        SyntaxFault.Unclosed unclosed => After(document, view, unclosed),
        SyntaxFault.Stray stray => Before(document, view, stray.At),
        SyntaxFault.Crossing crossing =>
            new(new(crossing.Open.PlainOffset, crossing.At.PlainOffset), crossing.Open.Tag.Type ?? "", 0),
        _ => null,
    };

    private static Prediction? After(EnamexDocument document, ModelView? view, SyntaxFault.Unclosed fault)
    {
        var (text, type) = (document.Plain.Text, fault.At.Tag.Type ?? "");
        var room = new TextRange(fault.At.PlainOffset, Math.Min(fault.Limit, fault.At.PlainOffset + LongestGuess));
        if (room.In(text).IndexOfAny('\r', '\n') is >= 0 and var lineEnd) room = room with { End = room.Start + lineEnd };
        room = room.TrimmedIn(text);
        if (room.IsEmpty) return null;

        var predicted = Candidates(view, room.Start, span => span.Start == room.Start && span.End <= room.End)
            .Where(guess => guess.Probability >= LeastForClosing)
            .OrderByDescending(guess => document.Types.AreSame(guess.Type, type))
            .Select(guess => guess.Span);
        foreach (var guess in predicted.Concat(NamesAtStart(text, room)))
        {
            var span = document.Overlapping(guess).Where(entity => entity.Open.Start > fault.At.Start)
                .Aggregate(guess, (all, inner) => all.Union(inner.Span));
            if (span.End <= fault.Limit && !HasStructureBetween(document, fault.At.End, document.Plain.ToSource(span).End))
                return new(span, type, 0);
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

    /// <summary>Picks by place first: a probability for every candidate and every broken tag would be slow.</summary>
    private static IEnumerable<Prediction> Candidates(ModelView? view, int offset, Func<TextRange, bool> fits) =>
        view?.SentenceAt(offset) is { } sentence
            ? sentence.Reading.Candidates
                .Where(candidate => fits(sentence.SpanOf(candidate.Mention)))
                .Select(candidate => view.PredictionOf(sentence, candidate.Mention))
            : [];

    private static Prediction? Before(EnamexDocument document, ModelView? view, Markup close) =>
        Candidates(view, close.PlainOffset - 1, span => span.End == close.PlainOffset)
            .Where(guess => guess.Probability >= LeastForOpening)
            .Where(guess =>
                !document.Overlapping(guess.Span).Exists(entity => entity.Span == guess.Span || entity.Span.Crosses(guess.Span)))
            .Cast<Prediction?>()
            .FirstOrDefault();
}

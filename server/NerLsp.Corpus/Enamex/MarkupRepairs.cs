using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using static NerLsp.Corpus.Enamex.SyntaxFault;

namespace NerLsp.Corpus.Enamex;

/// <summary>The fixes for each fault in the markup, the preferred one first.</summary>
internal sealed class MarkupRepairs(EnamexFile file, IEntityGuesser guesser)
{
    // A repair leaves no finding behind, so an edge that is only likely must wait for a person.
    private const double SureOfEdge = 0.8;

    private EnamexDocument Document => file.Document;

    public IEnumerable<Fix?> For(SyntaxFault fault) => fault switch
    {
        Unclosed => [Close(fault), Remove(fault.At)?.ForPerson()],
        Stray => [Open(fault), Remove(fault.At)?.ForPersonUnless(RepeatsACloser(fault.At))],
        Crossing crossing => [Uncross(crossing)?.ForPersonUnless(crossing.OuterClose.PlainOffset == crossing.At.PlainOffset)],
        Malformed { Pair: { Type: "" } untyped } => EntityFaults.ChoicesOfType(file, file.EntityOf(untyped), guesser),
        Malformed { Pair: var pair } => [Fix.Repair(file, "Repair the tag", Repaired(pair.Open), Repaired(pair.Close))],
        Empty empty =>
            [Fix.Repair(file, "Remove the empty tag", TextEdit.Delete(empty.At.Range), TextEdit.Delete(empty.Close.Range))],
        Padded padded => [Trim(padded)],
        _ => [],
    };

    private static TextEdit Repaired(Markup markup) => new(markup.Range, markup.Tag.RepairedText);

    private Fix? Remove(Markup tag) => Fix.Repair(file, "Remove the tag", TextEdit.Delete(tag.Range));

    private bool RepeatsACloser(Markup close) =>
        Document.EntityAt(close.Start)?.Close.End == close.Start && !MayHaveLostAnOuterTag(close);

    private bool MayHaveLostAnOuterTag(Markup close) =>
        IntendedEntity.Of(file, guesser, new Stray(close)) is not null;

    private Fix? Uncross(Crossing crossing) => Fix.Repair(
        file,
        "Close it inside the outer tag",
        TextEdit.Insert(crossing.OuterClose.Start, crossing.At.Tag.RepairedText),
        TextEdit.Delete(crossing.At.Range));

    private Fix? Close(SyntaxFault unclosed)
    {
        if (IntendedEntity.Of(file, guesser, unclosed) is not var (span, _, probability)) return null;

        var open = unclosed.At;
        var inner = Document.Overlapping(span).Where(pair => pair.Open.Start > open.Start);
        var end = inner.Select(pair => pair.Close.End).Append(Document.Plain.ToSource(span).End).Max();
        var closing = TextEdit.Insert(end, open.Tag.Closer);
        var title = $"Close the tag after {file.PlaceOf(span).Quoted}";
        return Fix.Repair(file, title, open.Tag.Defect is null ? [closing] : [Repaired(open), closing])
            ?.ForPersonUnless(probability >= SureOfEdge);
    }

    private Fix? Open(SyntaxFault stray)
    {
        if (IntendedEntity.Of(file, guesser, stray) is not { } intended) return null;
        if (TagEditor.EditsFor(Document, TagChange.Wrap(intended.Span, intended.Type)) is not { } edits) return null;

        var title = ChangeTitles.Of(file, AnnotationChange.Add(file.PlaceOf(intended.Span), intended.Type));
        return Fix.Repair(file, title, edits.Append(TextEdit.Delete(stray.At.Range)))
            ?.ForPersonUnless(intended.Probability >= SureOfEdge);
    }

    /// <summary>The white space moves out past all tags that stand side by side there, or the next one would be padded.</summary>
    private Fix? Trim(Padded padded)
    {
        var first = padded.Pair;
        while (first.Parent?.Open.End == first.Open.Start) first = first.Parent;
        var last = padded.Pair;
        while (last.Parent?.Close.Start == last.Close.End) last = last.Parent;

        var edits = new List<TextEdit>();
        if (!padded.Before.IsEmpty) edits.Add(Swap(new(first.Open.Start, padded.Before.Start), padded.Before));
        if (!padded.After.IsEmpty) edits.Add(Swap(padded.After, new(padded.After.End, last.Close.End)));
        return Fix.Repair(file, "Move the white space out of the tag", edits);
    }

    private TextEdit Swap(FileRange left, FileRange right) =>
        new(left.Union(right), string.Concat(right.In(file.Text), left.In(file.Text)));
}

using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using static NerLsp.Corpus.Enamex.SyntaxFault;

namespace NerLsp.Review.Fixes;

/// <summary>The fixes for each fault in the markup, the preferred one first.</summary>
internal sealed class MarkupRepairs(EnamexDocument document, ModelView? view)
{
    private const double SureOfType = 0.5;

    public IEnumerable<Fix?> For(SyntaxFault fault, Prediction? intended) => fault switch
    {
        Unclosed => [Close(fault.At, intended), Remove(fault.At) with { NeedsPerson = true }],
        Stray => [Open(fault.At, intended), Remove(fault.At)],
        Crossing crossing => [Uncross(crossing)],
        Malformed { Entity.Type: "" } untyped => ChooseType(untyped.Entity),
        Malformed malformed => [Fix.Of("Repair the tag", Repaired(malformed.Entity.Open), Repaired(malformed.Entity.Close))],
        Empty empty => [Fix.Of("Remove the empty tag", TextEdit.Delete(empty.At.Range), TextEdit.Delete(empty.Close.Range))],
        Padded padded => [Trim(padded)],
        Duplicate duplicate => [Fix.Of("Remove the doubled tag", document, TagChange.Unwrap(duplicate.Entity))],
        UnknownType { Intended: { } type } unknown => [MendSlip(unknown.Entity, type)],
        UnknownType unknown => ChooseType(unknown.Entity).Select(fix => fix is null ? null : fix with { NeedsPerson = true }),
        _ => [],
    };

    private static Fix Remove(Markup tag) => Fix.Of("Remove the tag", TextEdit.Delete(tag.Range));

    private static TextEdit Repaired(Markup markup) => new(markup.Range, markup.Tag.RepairedText);

    private static Fix Uncross(Crossing crossing) => Fix.Of(
        "Close it inside the outer tag",
        TextEdit.Insert(crossing.OuterClose.Start, crossing.At.Tag.RepairedText),
        TextEdit.Delete(crossing.At.Range));

    private Fix? Close(Markup open, Prediction? intended)
    {
        if (intended?.Span is not { } span) return null;
        var inner = document.Overlapping(span).Where(entity => entity.Open.Start > open.Start);
        var end = inner.Select(entity => entity.Close.End).Append(document.Plain.ToSource(span).End).Max();
        var closing = TextEdit.Insert(end, open.Tag.Closer);
        return Fix.Of(
            $"Close the tag after {ChangeWording.Quote(document, span)}",
            open.Tag.Defect is null ? [closing] : [Repaired(open), closing]);
    }

    private Fix? Open(Markup close, Prediction? intended)
    {
        if (intended is not { } entity) return null;
        var change = TagChange.Wrap(entity.Span, entity.Type);
        return TagEditor.EditsFor(document, change) is { } edits
            ? Fix.Of(ChangeWording.Title(document, change), edits.Append(TextEdit.Delete(close.Range)))
            : null;
    }

    private IEnumerable<Fix?> ChooseType(Entity entity)
    {
        var guess = view?.CandidatesNear(entity.Span.Start).FirstOrDefault(candidate => candidate.Span == entity.Span);
        var likely = guess is { Probability: >= SureOfType, Type: var type } && document.Types.IsAllowed(type) ? type : null;
        if (likely is not null) yield return Retype(entity, likely);
        var likelyKey = likely is null ? null : document.Types.KeyOf(likely);
        foreach (var other in document.Types.Offered.Where(other => document.Types.KeyOf(other) != likelyKey))
            yield return Retype(entity, other) is { } fix ? fix with { NeedsPerson = true } : null;
    }

    private Fix? MendSlip(Entity entity, string type) =>
        Retype(entity, type) is { } fix ? fix with { NeedsPerson = !document.Types.IsSureTarget(type) } : null;

    private Fix? Retype(Entity entity, string type)
    {
        var change = TagChange.Retype(entity, type);
        return Fix.Of(ChangeWording.Title(document, change), document, change);
    }

    /// <summary>The white space moves out past all tags that stand side by side there, or the next one would be padded.</summary>
    private Fix Trim(Padded padded)
    {
        var (first, last) = (padded.Entity, padded.Entity);
        while (first.Parent?.Open.End == first.Open.Start) first = first.Parent;
        while (last.Parent?.Close.Start == last.Close.End) last = last.Parent;
        var edits = new List<TextEdit>();
        if (!padded.Before.IsEmpty) edits.Add(Swap(new(first.Open.Start, padded.Before.Start), padded.Before));
        if (!padded.After.IsEmpty) edits.Add(Swap(padded.After, new(padded.After.End, last.Close.End)));
        return Fix.Of("Move the white space out of the tag", edits);
    }

    private TextEdit Swap(TextRange left, TextRange right) =>
        new(left.Union(right), string.Concat(right.In(document.Source), left.In(document.Source)));
}

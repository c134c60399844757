using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Fixes;
using NerLsp.Tagging.Decoding;

namespace NerLsp.Review;

/// <summary>Adds the model's entities to a file. The tags that it has stay as they are.</summary>
internal static class PreAnnotation
{
    /// <returns>The file's text with the new tags.</returns>
    public static string Apply(string path, EnamexDocument document, Tagger tagger)
    {
        var tagged = TextEdit.Apply(document.Source, EditsFor(document, tagger));
        if (EditGuard.IsSafe(document, EnamexDocument.Parse(tagged, document.Types))) return tagged;
        throw new InputException(path, "new tags would change how its markup reads; repair what nerlsp check reports first");
    }

    /// <param name="within">Only entities inside one of these plain ranges are added.</param>
    public static List<TextEdit> EditsFor(EnamexDocument document, Tagger tagger, List<TextRange>? within = null)
    {
        var broken = document.Faults.Where(fault => fault is SyntaxFault.Unclosed or SyntaxFault.Stray or SyntaxFault.Crossing)
            .Select(fault => IntendedEntity.Of(document, view: null, fault)?.Span ?? TextRange.At(fault.At.PlainOffset))
            .OrderBy(span => span.End)
            .ToList();
        var placements = tagger.Tag(document.Plain.Text, document.Plain.Breaks)
            .Where(entity => within?.Exists(range => range.Contains(entity.Range)) != false)
            .Where(entity => document.Types.IsAllowed(entity.Type))
            .Where(entity => broken.FirstAtLeast(entity.Range.Start, span => span.End) is var next
                && (next == broken.Count || !broken[next].Touches(entity.Range)))
            .Select(entity => new Placement(entity.Range, entity.Type))
            .ToList();
        var predicted = placements.Select(placement => placement.Span).ToHashSet();
        placements.RemoveAll(placement => !HasRoom(document, placement, predicted));
        return TagEditor.EditsFor(document, new([], placements)) ?? [];
    }

    /// <summary>
    /// A new tag may nest with an old one only if the model sees that one too. Otherwise the two are
    /// different readings of one name, and the person's reading stands.
    /// </summary>
    private static bool HasRoom(EnamexDocument document, Placement placement, HashSet<TextRange> predicted) =>
        document.Overlapping(placement.Span)
            .TrueForAll(entity => entity.Span != placement.Span && predicted.Contains(entity.Span))
        && TagEditor.CanApply(document, new([], [placement]));
}

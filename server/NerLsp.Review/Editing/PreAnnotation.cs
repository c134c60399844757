using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Editing;

/// <summary>Adds the model's entities to a file. The tags that it has stay as they are.</summary>
internal static class PreAnnotation
{
    /// <param name="entitiesIn">Gives what the model sees in a passage, in reading order.</param>
    /// <param name="within">If given, only entities inside one of these are added.</param>
    public static EditPlan Plan(
        AnnotatedFile file, Func<Passage, List<EntitySpan>> entitiesIn, IReadOnlyList<Place>? within = null)
    {
        var unread = file.UnreadPlaces(guesser: null).ToLookup(place => place.Passage, place => place.Span);
        var wanted = within?.ToLookup(place => place.Passage, place => place.Span);
        var changes = new List<AnnotationChange>();
        foreach (var passage in file.Passages.Where(passage => wanted?.Contains(passage) != false))
        {

            var broken = unread[passage].Joined();
            var predicted = entitiesIn(passage).FindAll(entity =>
                wanted?[passage].Any(range => range.Contains(entity.Range)) != false
                && file.Types.IsAllowed(entity.Type)
                && !TouchesAny(broken, entity.Range));
            AddThoseWithRoom(file, passage, predicted, changes);
        }

        return file.Plan(changes);
    }

    /// <summary>Outer entities come first, so a file with too few levels goes without the inner ones.</summary>
    private static void AddThoseWithRoom(
        AnnotatedFile file, Passage passage, List<EntitySpan> predicted, List<AnnotationChange> changes)
    {
        var spans = predicted.Select(entity => entity.Range).ToHashSet();
        foreach (var (span, type) in predicted)
        {
            // A new tag may nest with an old one only if the model sees that one too. Otherwise the two are
            // different readings of one name, and the person's reading stands.
            if (passage.Overlapping(span).Exists(entity => entity.Span == span || !spans.Contains(entity.Span))) continue;

            var change = AnnotationChange.Add(new(passage, span), type);
            var isInsideLast = changes is [.., var last] && last.Passage == passage && last.Placed[0].Span.Contains(span);
            if (isInsideLast) change = AnnotationChange.Combine([changes[^1], change]);
            if (file.ObstacleTo(change) is not null) continue;

            if (isInsideLast) changes[^1] = change;
            else changes.Add(change);
        }
    }

    private static bool TouchesAny(List<TextRange> sorted, TextRange span) =>
        sorted.FirstAtLeast(span.Start, range => range.End) is var next && next < sorted.Count && sorted[next].Touches(span);
}

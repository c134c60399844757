using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Profiles;

internal enum DepartureShape
{
    Untagged,
    Tagged,
    OtherType,
    StartsEarlier,
    StartsLater,
    EndsEarlier,
    EndsLater,
    Joined,
    Split,
}

/// <summary>One way in which tags can differ from a model's reading. The shape says what the tags do.</summary>
/// <param name="Type">That of the tag, or for untagged words the model's.</param>
/// <param name="ModelType">The model's, where the two differ in nothing else.</param>
internal readonly record struct Departure(DepartureShape Shape, int Type, int? ModelType = null)
{
    public static Departure Of(Correction correction) => (correction.Removed, correction.Added) switch
    {
        ([], [var added, ..]) => new(DepartureShape.Untagged, added.Type),
        ([var tag, ..], []) => new(DepartureShape.Tagged, tag.Type),
        ([var tag], [var added]) when tag.Tokens == added.Tokens => new(DepartureShape.OtherType, tag.Type, added.Type),
        ([var tag], [var added]) => new(ShapeOf(tag, added), tag.Type),
        ([var tag], _) => new(DepartureShape.Joined, tag.Type),
        var (tags, _) => new(DepartureShape.Split, tags[0].Type),
    };

    private static DepartureShape ShapeOf(Mention tag, Mention added)
    {
        if (tag.Start != added.Start) return tag.Start < added.Start ? DepartureShape.StartsEarlier : DepartureShape.StartsLater;
        return tag.End < added.End ? DepartureShape.EndsEarlier : DepartureShape.EndsLater;
    }
}

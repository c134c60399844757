using NerLsp.Review.Profiles;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Wording;

/// <summary>Puts into words how a corpus departs from a model.</summary>
internal static class ConventionNotes
{
    private const int MostNamed = 3;

    public static string Of(Conventions conventions, Model model)
    {
        var ways = conventions.Departures.Take(MostNamed).Select(departure => Describe(departure, model.Types));
        return $"this corpus seems to follow other rules than the model {model.Name}, so these are mostly not reported: "
            + string.Join(", ", ways);
    }

    private static string Describe(Departure departure, IReadOnlyList<string> types)
    {
        var type = types[departure.Type];
        return departure.Shape switch
        {
            DepartureShape.Untagged => $"no tag where the model sees {type}",
            DepartureShape.Tagged => $"{type} where the model sees no name",
            DepartureShape.OtherType => $"{type} where the model sees {types[departure.ModelType!.Value]}",
            DepartureShape.StartsEarlier => $"{type} tags that take in the words before a name",
            DepartureShape.StartsLater => $"{type} tags that leave out the first words of a name",
            DepartureShape.EndsEarlier => $"{type} tags that leave out the last words of a name",
            DepartureShape.EndsLater => $"{type} tags that take in the words after a name",
            DepartureShape.Joined => $"one {type} tag around several names",
            _ => $"several {type} tags on one name",
        };
    }
}

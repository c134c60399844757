using NerLsp.Review.Evidence;

namespace NerLsp.Review.Signals;

/// <summary>How the same words are tagged elsewhere.</summary>
internal static class MentionSignals
{
    public static Signal[] All { get; } =
    [
        Signal.Flag("mentions.none", site => site.Others.All.Total == 0),
        new("mentions.count", site => Signal.Damped(site.Others.All.Total)),
        new("mentions.sameTypeCount", site => Signal.Damped(site.Others.As(site.TypeKey).Total)),
        .. Shares("sameType", site => site.Others.As(site.TypeKey)),
        .. Shares("otherType", site => site.Others.AsOtherThan(site.TypeKey)),
        .. Shares("untagged", site => site.Others.Untagged),
        .. Shares("inLongerName", site => site.Others.InLongerName),
        .. Shares("crossed", site => site.Others.Crossed),
        new("mentions.replacement", site => site is { Replacement: { } added, OthersOfReplacement: { } others }
            ? Signal.Share(others.As(site.TypeKeys[added.Type]).Total, others.All.Total)
            : 0),
    ];

    private static Signal[] Shares(string name, Func<Site, Tally> count) =>
    [
        new($"mentions.{name}", site => Signal.Share(count(site).Total, site.Others.All.Total)),
        new($"mentions.{name}InDocument", site => Signal.Share(count(site).InDocument, site.Others.All.InDocument)),
    ];
}

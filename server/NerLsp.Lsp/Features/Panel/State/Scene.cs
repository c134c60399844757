using NerLsp.Lsp.Documents;
using NerLsp.Review.Editing;
using NerLsp.Review.Findings;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Features.Panel.State;

/// <summary>What the panel shows, as plain data that outlasts the versions of the files.</summary>
internal abstract record Scene;

/// <param name="Key">From <see cref="PlaceKeys"/>.</param>
internal sealed record RankedFinding(Spot Spot, string Key, double Confidence)
{
    public static RankedFinding Of(ReviewedVersion document, Finding finding) =>
        new(Spot.Of(document, finding.Place), PlaceKeys.Of(document, finding), finding.Confidence);
}

/// <param name="Finding">Null for whichever is next.</param>
internal sealed record ReviewScene(RankedFinding? Finding = null) : Scene
{
    public OwnWords? Own { get; init; }

    public int Choice { get; init; }
}

/// <param name="From">The scene to go back to.</param>
internal sealed record MentionsScene(string Words, Scene From) : Scene
{
    /// <summary>The type that the panel has offered to give the untagged places.</summary>
    public string? OfferedType { get; init; }

    /// <summary>The places that are ticked at first, by their keys.</summary>
    public IReadOnlySet<string> Ticked { get; init; } = new HashSet<string>();
}

/// <param name="Selection">Null for the first word.</param>
internal sealed record DocumentScene(DocumentUri Uri, Spot? Selection) : Scene;

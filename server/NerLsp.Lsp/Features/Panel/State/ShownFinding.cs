using NerLsp.Lsp.Documents;
using NerLsp.Review.Editing;
using NerLsp.Review.Findings;

namespace NerLsp.Lsp.Features.Panel.State;

/// <summary>The finding of a scene, in the latest version of its file.</summary>
internal sealed record ShownFinding(ReviewedVersion Document, Finding Finding, Proposal Proposal, ReviewScene Scene)
{
    /// <summary>A key names it, so that it never decides on something that was not on the screen.</summary>
    public string Identity =>
        $"{Scene.Finding!.Key} {Finding.Place.Span.Start} {Scene.Own} {Proposal.ChosenNumber} {Proposal.Chosen?.Title}";

    /// <returns>Null if it is a finding no longer. One that has merely become less likely stays.</returns>
    public static ShownFinding? In(ReviewedVersion document, ReviewScene scene)
    {
        if (scene.Finding?.Spot.In(document.File) is not { } place) return null;
        var finding = new Suggestions(document.Review)
            .On(place)
            .FirstOrDefault(other => PlaceKeys.Of(document, other) == scene.Finding.Key);
        var own = scene.Own?.Span.End <= place.Passage.Text.Length && place.Span == scene.Finding.Spot.Span ? scene.Own : null;
        var ranked = scene.Finding with { Spot = Spot.Of(document, place) };
        return finding is null
            ? null
            : new(
                document, finding, new(document.Review, finding, own, scene.Choice), scene with { Finding = ranked, Own = own });
    }
}

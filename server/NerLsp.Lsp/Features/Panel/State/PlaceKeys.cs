using NerLsp.Corpus.Passages;
using NerLsp.Lsp.Documents;
using NerLsp.Review.Findings;
using NerLsp.Tagging.Words;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Features.Panel.State;

/// <summary>
/// Names a place by its words, the text around them and how it is tagged. So a place that was passed stays passed whatever the
/// model proposes next or is typed elsewhere, and comes up again if its fix is thrown away. Bookmarks hold these keys.
/// </summary>
internal static class PlaceKeys
{
    public static string Of(ReviewedVersion document, Finding finding) =>
        finding.Fault is { } fault
            ? Of(document.Uri, finding.Place, fault.Code)
            : Of(document, finding.Place, finding.Place.Passage.EntityOn(finding.Place.Span)?.Type);

    /// <summary>Those of the places that a change is about, as it leaves them.</summary>
    public static IEnumerable<string> After(ReviewedVersion document, AnnotationChange change)
    {
        var left = change.Touched().Where(entity => !change.Placed.Any(placed => placed.Span == entity.Span));
        return change.Placed.Select(placed => Of(document, new(change.Passage, placed.Span), placed.TypeIn(document.File)))
            .Concat(left.Select(entity => Of(document, entity.Place, type: null)));
    }

    /// <summary>For as long as the text stays, it tells a place from its twins too.</summary>
    public static string Exactly(DocumentUri uri, AnnotatedFile file, Place place, string state = "") =>
        Of(uri, place, $"{file.NumberOf(place.Passage)} {place.Span.Start} {state}");

    private static string Of(DocumentUri uri, Place place, string state) =>
        $"{Hashing.Of($"{uri.Path} {place.Words} {Spot.TextAround(place)} {state}"):x}";

    private static string Of(ReviewedVersion document, Place place, string? type) =>
        Of(document.Uri, place, type is null ? "" : document.File.Types.KeyOf(type));
}

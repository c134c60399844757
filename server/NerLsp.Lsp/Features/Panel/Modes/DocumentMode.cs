using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Panel.State;
using NerLsp.Lsp.Features.Panel.Views;
using NerLsp.Review.Editing;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Navigation;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Panel.Modes;

/// <summary>A whole document, with a selection to tag.</summary>
internal sealed class DocumentMode(PanelCorpus corpus, PanelState state)
{
    public async Task<JObject> DrawAsync(DocumentScene scene)
    {
        var name = corpus.NameOf(scene.Uri);
        if (await corpus.FileAsync(scene.Uri) is not { Document: var document })
            return Notice($"{name} is not checked, so it cannot be annotated. Its editor says why.");
        var stops = new Stops(document.Review);
        if (SelectionOf(scene, document, stops) is not { } selection) return Notice($"{name} has no text.");

        state.Legend.Meet(document.File);
        var view = PageView.Of(document, stops.Pages, selection, corpus);
        view["about"] = IdentityOf(document, selection);
        view["legend"] = FrameView.LegendOf(state.Legend, counted: document.File);
        return view;
    }

    public async Task<Outcome> ActAsync(DocumentScene scene, PanelRequest request)
    {
        if (await corpus.FileAsync(scene.Uri) is not { Document: var document }) return Outcome.Nothing;
        var stops = new Stops(document.Review);
        if (SelectionOf(scene, document, stops) is not { } selection) return Outcome.Nothing;
        if (scene.Selection is { } spot && spot.In(document.File) is null)
            return new()
            {
                Scene = scene with { Selection = null },
                Note = "The text has changed meanwhile, so nothing was done.",
            };

        if (request.Misses(IdentityOf(document, selection))) return Outcome.TooEarly;

        var isTag = selection.Passage.EntityOn(selection.Span) is not null;
        return request.Action switch
        {
            PanelAction.Select => Selecting(Clicked(document, request)),
            PanelAction.Move => stops.Beside(selection, request.Stride, request.IsForward) is { } stop
                ? Selecting(stop)
                : Outcome.Saying(
                    request.Stride == Stride.Suggestion ? "There is no further suggestion." : "The document ends here."),
            PanelAction.MoveEdge when isTag => Changing(document, selection, request.Edge, type: ""),
            PanelAction.MoveEdge or PanelAction.Extend =>
                Selecting(
                    Edges.Moves(selection, request.Edge)
                        .Select(span => (Place?)(selection with { Span = span }))
                        .FirstOrDefault()),
            PanelAction.SetType when request.Type is { } type => Changing(document, selection, TagOperation.SetType, type),
            PanelAction.Unwrap => Changing(document, selection, TagOperation.Unwrap, type: ""),
            PanelAction.Accept or PanelAction.Dismiss => Deciding(document, selection, request.Action),
            PanelAction.Reveal => Outcome.Revealing(document.Uri, document.File, document.File.Locate(selection)),
            PanelAction.ShowMentions => Outcome.Showing(new MentionsScene(selection.Words.ToString(), scene)),
            _ => Outcome.Nothing,
        };

        Outcome Selecting(Place? place) => place is { } words ? Outcome.Showing(SceneOf(document, words)) : Outcome.Nothing;
    }

    private static string IdentityOf(ReviewedVersion document, Place selection) =>
        PlaceKeys.Exactly(document.Uri, document.File, selection, TagUse.At(selection).Title);

    private static JObject Notice(string message) =>
        new() { ["mode"] = "notice", ["message"] = message, ["legend"] = new JArray() };

    private static DocumentScene SceneOf(ReviewedVersion document, Place selection) =>
        new(document.Uri, Spot.Of(document, selection));

    private static Place? SelectionOf(DocumentScene scene, ReviewedVersion document, Stops stops) =>
        stops.Pages.Count == 0 ? null : scene.Selection?.In(document.File) ?? stops.First;

    /// <summary>A click takes the whole tag or suggestion, so that the next key cannot tag half a name.</summary>
    private static Place? Clicked(ReviewedVersion document, PanelRequest request)
    {
        if (request.SelectionIn(document.File) is not { } words) return null;
        if (!request.IsClick) return words;
        return new Suggestions(document.Review).In(words).Select(finding => finding.Place)
            .Concat(words.Passage.Overlapping(words.Span).Select(entity => entity.Place))
            .Where(place => place.Span.Contains(words.Span))
            .OrderBy(place => place.Span.Length)
            .FirstOrDefault(words);
    }

    private static Outcome Changing(ReviewedVersion document, Place selection, TagOperation operation, string type)
    {
        var file = document.File;
        if (new TagKeys(document.Review).ChangeOf(selection, operation, type) is not { } change)
            return Outcome.Saying(
                operation == TagOperation.Unwrap ? "There is no tag to remove here." : "The edge cannot move that way.");
        return Fix.For(file, change) is { NeedsPerson: false } fix
            ? Applying(fix, document, finding: null, selection)
            : Outcome.Saying(file.WhyNot(change));
    }

    private static Outcome Deciding(ReviewedVersion document, Place selection, PanelAction action)
    {
        var review = document.Review;
        if (new Suggestions(review).For(selection) is not { } finding)
            return Outcome.Saying("Nothing is suggested for these words.");
        var scene = SceneOf(document, selection);
        if (action == PanelAction.Dismiss)
            return Step.Dismissing(finding, document, scene, scene) is { } step
                ? new() { Step = step }
                : Outcome.NotDismissible(document);
        return review.PreferredFixFor(finding) is { } fix
            ? Applying(fix, document, finding, selection)
            : Outcome.Saying(document.File.ReadOnlyReason ?? "This finding has no fix.");
    }

    private static Outcome Applying(Fix fix, ReviewedVersion document, Finding? finding, Place selection)
    {
        var after = fix.Change is { Placed: [var placed, ..] } change ? new(change.Passage, placed.Span) : selection;
        return new() { Step = Step.Applying(fix, document, finding, SceneOf(document, selection), SceneOf(document, after)) };
    }
}

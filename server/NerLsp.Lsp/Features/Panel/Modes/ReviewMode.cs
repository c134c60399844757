using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Features.Panel.State;
using NerLsp.Lsp.Features.Panel.Views;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Panel.Modes;

/// <summary>One finding at a time.</summary>
internal sealed class ReviewMode(PanelCorpus corpus, PanelState state)
{
    private readonly FindingQueue _queue = new(corpus, state);

    /// <summary>It moves on if the scene's finding has gone.</summary>
    public async Task<JObject> DrawAsync(ReviewScene scene)
    {
        var shown = await _queue.ShownAsync(scene) ?? await _queue.NextAsync();
        state.Scene = shown?.Scene ?? new();
        var ranking = await corpus.LatestAsync();
        if (shown is not null)
        {
            // Undo and redo can lead to one that was skipped.
            state.Skipped.Remove(shown.Scene.Finding!.Key);
            state.Legend.Meet(shown.Document.File);
        }
        var view = shown is null ? EndOf(ranking) : FindingView.Of(shown, ranking, corpus);
        view["progress"] = FrameView.ProgressOf(state, left: shown is null ? 0 : Math.Max(1, _queue.WaitingIn(ranking).Count));
        view["legend"] = FrameView.LegendOf(state.Legend, counted: null);
        return view;
    }

    public async Task<Outcome> ActAsync(ReviewScene scene, PanelRequest request)
    {
        switch (request.Action)
        {
            case PanelAction.Back:
                return await _queue.LastSkippedAsync() is { } skipped
                    ? Outcome.Showing(skipped.Scene)
                    : Outcome.Saying("No skipped finding is left.");
            case PanelAction.ReviewSkipped or PanelAction.StartOver:
                state.Skipped.Clear();
                if (request.Action == PanelAction.StartOver) state.StartOver();
                return Outcome.Showing(new ReviewScene());
        }

        if (scene.Finding is null) return Outcome.Nothing;
        if (await _queue.ShownAsync(scene) is not { } shown)
            return Outcome.Saying("That finding has gone meanwhile, so nothing was done.");
        return request.Misses(shown.Identity) ? Outcome.TooEarly : await ActOnAsync(shown, request);
    }

    private async Task<Outcome> ActOnAsync(ShownFinding shown, PanelRequest request)
    {
        var (document, finding, proposal, scene) = shown;
        var words = proposal.Target ?? finding.Place;
        return request.Action switch
        {
            PanelAction.Accept =>
                await ApplyingAsync(shown, proposal.Chosen, () => "Nothing is proposed here. Press the key of a type, or skip."),
            PanelAction.SetType when request.Type is { } type =>
                await ApplyingAsync(shown, proposal.WithType(type), () => WhyNotAs(type, shown)),
            PanelAction.Unwrap => await ApplyingAsync(shown, proposal.Unwrapping(), () => "There is no tag to remove here."),
            PanelAction.Skip => Skipping(scene.Finding!),
            PanelAction.Dismiss => await DismissingAsync(shown),
            PanelAction.Choose when proposal.Choices.Count < 2 =>
                Outcome.Saying("There is no other fix. Move an edge, or press the key of a type."),
            PanelAction.Choose => Outcome.Showing(scene with { Choice = proposal.ChosenNumber + (request.IsForward ? 1 : -1) }),
            PanelAction.MoveEdge => proposal.WithEdgeMoved(request.Edge) is { } moved
                ? Outcome.Showing(scene with { Own = moved, Choice = 0 })
                : Outcome.Saying("The edge cannot move that way."),
            PanelAction.Select when request.SelectionIn(document.File) is { } selected && selected.Passage == words.Passage =>
                Outcome.Showing(scene with { Own = proposal.On(selected.Span), Choice = 0 }),
            PanelAction.Cancel => Outcome.Showing(new ReviewScene(scene.Finding)),
            PanelAction.Reveal => Outcome.Revealing(document.Uri, document.File, finding.Range),
            PanelAction.ShowMentions => Outcome.Showing(new MentionsScene(words.Words.ToString(), scene)),
            PanelAction.ShowDocument => Outcome.Showing(new DocumentScene(document.Uri, scene.Finding!.Spot)),
            _ => Outcome.Nothing,
        };
    }

    private Outcome Skipping(RankedFinding finding)
    {
        if (!state.Skipped.Contains(finding.Key)) state.Skipped.Add(finding.Key);
        return Outcome.Showing(new ReviewScene());
    }

    private static string WhyNotAs(string type, ShownFinding shown)
    {
        if (shown.Proposal.Target is not { } words) return "Mend the markup first, or select some words.";
        return words.Passage.EntityOn(words.Span) is { } entity && shown.Document.File.Types.AreSame(entity.Type, type)
            ? "The words have that type already. Say that the annotation is right, if it is."
            : shown.Document.File.Plan([AnnotationChange.Add(words, type)]).Refusal ?? "The file cannot take that tag here.";
    }

    private async Task<Outcome> ApplyingAsync(ShownFinding shown, Fix? fix, Func<string> whyNot)
    {
        var (document, finding, _, scene) = shown;
        if (fix is null) return Outcome.Saying(document.File.ReadOnlyReason ?? whyNot());

        // A name that was tagged beside the finding leaves that to be decided.
        if (scene.Own is not null && !fix.Change!.Extent.Overlaps(finding.Place.Span))
            return new() { Step = Step.Applying(fix, document, finding: null, scene, new ReviewScene(scene.Finding)) };

        var tally = state.Tally.With(isFixed: true, fix.Change is { } change ? PlaceKeys.After(document, change) : []);
        var step = Step.Applying(fix, document, finding, scene, await _queue.AfterAsync(shown));
        return new() { Step = step with { Tallies = (state.Tally, tally) } };
    }

    private async Task<Outcome> DismissingAsync(ShownFinding shown)
    {
        if (Step.Dismissing(shown.Finding, shown.Document, shown.Scene, shown.Scene) is not { } step)
            return Outcome.NotDismissible(shown.Document);
        var tally = state.Tally.With(isFixed: false, settled: []);
        return new() { Step = step with { After = await _queue.AfterAsync(shown), Tallies = (state.Tally, tally) } };
    }

    private JObject EndOf(Ranking ranking) => new()
    {
        ["mode"] = "end",
        ["checked"] = ranking.Coverage.Checked,
        ["unchecked"] = new JArray(ranking.Coverage.Unchecked.Select(file => file.Reason)),
        ["canLearn"] = corpus.Corpus is { Lessons.Judging: null } && ranking.Files.Count > 0,
    };
}

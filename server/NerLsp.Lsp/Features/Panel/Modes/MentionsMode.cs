using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Features.Panel.State;
using NerLsp.Lsp.Features.Panel.Views;
using NerLsp.Review.Fixes;
using NerLsp.Review.Navigation;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Panel.Modes;

/// <summary>All places of some words, to be tagged together.</summary>
internal sealed class MentionsMode(PanelCorpus corpus, PanelState state)
{
    /// <summary>More would be slow to draw. The others move up as these are dealt with.</summary>
    private const int MostRowsInAGroup = 1000;

    /// <summary>The scene that offers to tag the places of a name that have no tag. Null if there are none.</summary>
    public static MentionsScene? Offering(TaggedName name, Ranking ranking, Scene from)
    {
        var bare = MentionList.Of(name.Words, ranking)
            .Where(mention => mention.Usage.IsBare)
            .Select(mention => mention.Key)
            .ToHashSet();
        return bare.Count == 0 ? null : new(name.Words, from) { OfferedType = name.Type, Ticked = bare };
    }

    public async Task<JObject> DrawAsync(MentionsScene scene)
    {
        var ranking = await corpus.LatestAsync();
        var mentions = MentionList.Of(scene.Words, ranking);
        if ((mentions.FirstOrDefault()?.File ?? ranking.Files.Values.FirstOrDefault()) is { } file) state.Legend.Meet(file);
        var groups = mentions.Grouped().OrderByDescending(group => scene.Ticked.Contains(group[0].Key));
        return new()
        {
            ["mode"] = "mentions",
            ["listing"] = state.SceneNumber,
            ["words"] = Excerpt.Of(scene.Words),
            ["offeredType"] = scene.OfferedType,
            ["ticked"] = new JArray(scene.Ticked),
            ["groups"] = new JArray(groups.Select(group => new JObject
            {
                ["title"] = Excerpt.Of(group[0].Usage.Title),
                ["count"] = group.Count,
                ["rows"] = new JArray(group.Take(MostRowsInAGroup).Select(mention => ProseJson.RowOf(mention, corpus))),
            })),
            ["legend"] = FrameView.LegendOf(state.Legend, counted: null),
        };
    }

    public async Task<Outcome> ActAsync(MentionsScene scene, PanelRequest request)
    {
        if (request.Action == PanelAction.Cancel) return Outcome.Showing(scene.From);
        var keys = request.Places;
        var picked = MentionList.Of(scene.Words, await corpus.LatestAsync()).FindAll(mention => keys.Contains(mention.Key));
        if (picked is not [var first, ..]) return keys.Count == 0 ? Outcome.Nothing : Outcome.TooEarly;
        return request.Action switch
        {
            PanelAction.SetType when request.Type is { } type => await ChangingAsync(scene, picked, type),
            PanelAction.Accept when scene.OfferedType is { } type => await ChangingAsync(scene, picked, type),
            PanelAction.Unwrap => await ChangingAsync(scene, picked, type: null),
            PanelAction.Reveal => Outcome.Revealing(first.Uri, first.File, first.File.Locate(first.Place)),
            PanelAction.ShowDocument =>
                Outcome.Showing(new DocumentScene(first.Uri, Spot.Of(first.Uri, first.File, first.Place))),
            _ => Outcome.Nothing,
        };
    }

    private static string Places(int count) => Wordings.Count(count, "place");

    /// <returns>Null where there is nothing to do.</returns>
    private static AnnotationChange? ChangeAt(Place place, string? type, TypeNames names)
    {
        if (place.Passage.EntityOn(place.Span) is not { } entity) return type is null ? null : AnnotationChange.Add(place, type);
        if (type is null) return AnnotationChange.Remove(entity);
        return names.AreSame(entity.Type, type) ? null : AnnotationChange.Retype(entity, type);
    }

    /// <param name="type">Null unwraps.</param>
    private async Task<Outcome> ChangingAsync(MentionsScene scene, List<ListedMention> picked, string? type)
    {
        var changes = new List<FileChange>();
        var reasons = new List<string>();
        var count = 0;
        foreach (var inFile in picked.GroupBy(mention => mention.Uri))
        {
            if (await corpus.FileAsync(inFile.Key) is not { Document: var document } reviewed) continue;
            var file = document.File;
            var unchanged = inFile.Select(
                mention => (mention.Usage, Place: Spot.Of(mention.Uri, mention.File, mention.Place).In(file)))
                .Where(listed => listed.Place is { } place && TagUse.At(place) == listed.Usage)
                .ToList();
            if (unchanged.Count < inFile.Count()) reasons.Add("The file has changed there since the list was drawn.");
            var wanted = unchanged.Select(listed => ChangeAt(listed.Place!.Value, type, file.Types))
                .OfType<AnnotationChange>()
                .ToList();
            if (wanted.Count == 0) continue;
            if (reviewed.WhyNotEditable is { } reason)
            {
                reasons.Add(reason);
                continue;
            }

            var batch = ChangeBatch.Of(file, wanted);
            reasons.AddRange(wanted.Except(batch.Changes).Take(1).Select(file.WhyNot));
            count += batch.Changes.Count;
            if (batch.Edits.Count > 0) changes.Add(FileChange.Of(document, batch.Edits));
        }

        var why = reasons.FirstOrDefault()
            ?? (type is null ? "Words with no tag of their own cannot be unwrapped." : "Some have that type already.");
        var note = count == picked.Count ? null : $"Left alone: {Places(picked.Count - count)}. {why}";
        if (changes.Count == 0) return new() { Note = note };

        var title = type is null ? $"Unwrap {Places(count)}" : $"Tag {Places(count)} as {Excerpt.Of(type)}";
        var before = scene with { Ticked = picked.Select(mention => mention.Key).ToHashSet() };
        return new() { Step = new(title, before, new MentionsScene(scene.Words, scene.From)) { Changes = changes }, Note = note };
    }
}

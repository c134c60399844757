using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Editing;
using NerLsp.Review.Wording;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Tagging;

/// <summary>The edits behind the tagging keys. The client applies them, since only it can place the cursors.</summary>
internal sealed class TagEdits(ClientChannel client)
{
    public JToken ForKey(DocumentRequest request)
    {
        if (!Enum.TryParse<TagOperation>((string?)request.Required("operation"), ignoreCase: true, out var operation)
            || !Enum.IsDefined(operation))
            throw new ArgumentException("there is no such operation");
        if ((operation == TagOperation.SetType ? TypeOf(request) : "") is not { } type)
            return Answer(request, [], "The tag set has no such type.");

        var selections = request.Required("selections").Select(request.RangeOf).ToList();
        var edit = KeyEdit.Of(request.Review, selections, operation, type);
        var note =
            edit.Refusals is not [var reason, ..] ? null
            : selections.Count == 1 ? reason
            : $"{edit.Refusals.Count} of {selections.Count} places were left alone. {reason}";
        var answer = Answer(request, edit.Edits, note);
        answer["cursors"] = new JArray(edit.Cursors.Select(cursor => edit.Result.Lines.ToJson(cursor)));
        return answer;
    }

    /// <summary>Tags the selections, or the whole file if nothing is selected.</summary>
    public JToken PreAnnotate(DocumentRequest request)
    {
        var review = request.Review;
        if (review.Model is null) return Answer(request, [], "No model is loaded.");

        var selections = request.Required("selections").Select(request.RangeOf).Where(selection => !selection.IsEmpty).ToList();
        var within = selections.Count == 0 ? null : selections.SelectMany(review.File.PlacesIn).Select(Words.Snap).ToList();
        var taggers = new TaggerPool { MaxCachedWords = Tagger.UsualCachedWords };
        var plan = PreAnnotation.Plan(review.File, EntitiesIn, within);
        return Answer(
            request, plan.Edits, plan.Refusal ?? (plan.Edits.Count == 0 ? "The model sees nothing more to tag here." : null));

        List<EntitySpan> EntitiesIn(Passage passage) =>
            review.Reading.Of(passage) is { } read
                ? taggers.With(Taught(read.Model), tagger => tagger.Tag(passage.Text, passage.Breaks))
                : [];

        Model Taught(Model model) => request.Document.Corpus?.Lessons.Taught(model, review.Options.Types) ?? model;
    }

    /// <summary>A type comes as its name, or as its number in the tag set, counted from 1.</summary>
    private static string? TypeOf(DocumentRequest request) => request.Required("type") switch
    {
        JValue { Value: long number } => TypeChoices.In(request.File).ElementAtOrDefault((int)number - 1),
        JValue { Value: string name } when TypeNames.CanBeWritten(name) && request.File.Types.IsAllowed(name) => name,
        _ => null,
    };

    private JObject Answer(DocumentRequest request, IReadOnlyList<TextEdit> edits, string? note) =>
        request.WithEdits(
            new() { ["version"] = request.Document.Version, ["cursors"] = new JArray(), ["note"] = note }, edits, client);
}

using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Documents;
using NerLsp.Review;
using NerLsp.Review.Editing;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Tagging;

/// <summary>The edits behind the tagging keys. The client applies them, since only it can place the cursors.</summary>
internal static class TagEdits
{
    public static JToken ForKey(DocumentRequest request)
    {
        if (!Enum.TryParse<TagOperation>((string?)request.Required("operation"), ignoreCase: true, out var operation)
            || !Enum.IsDefined(operation))
            throw new ArgumentException("there is no such operation");
        if ((operation == TagOperation.SetType ? TypeOf(request) : "") is not { } type)
            return Answer(request, [], "The tag set has no such type.");

        var selections = request.Required("selections").Select(request.RangeOf).ToList();
        var edit = KeyEdit.Of(request.Review, selections, operation, type);
        var reason = operation switch
        {
            TagOperation.SetType => "There are no words here, or the tag would cross another.",
            TagOperation.Unwrap => "There is no tag to remove here.",
            _ => "There is no tag here whose edge can move that way.",
        };
        var answer = Answer(
            request,
            edit.Edits,
            edit.Refused == 0 ? null
                : selections.Count == 1 ? reason
                : $"{edit.Refused} of {selections.Count} places were left alone. {reason}");
        var lines = new LineMap(edit.Result);
        answer["cursors"] = new JArray(edit.Cursors.Select(cursor => lines.ToJson(cursor)));
        return answer;
    }

    /// <summary>Tags the selections, or the whole file if nothing is selected.</summary>
    public static JToken PreAnnotate(DocumentRequest request)
    {
        var document = request.Review.Document;
        if (request.Review.View is not { } view) return Answer(request, [], "No model is loaded.");
        var spans = request.Required("selections")
            .Select(request.RangeOf)
            .Where(selection => !selection.IsEmpty)
            .Select(selection =>
                Words.Snap(
                    document.Plain.Text, new(document.Plain.ToPlain(selection.Start), document.Plain.ToPlain(selection.End))))
            .ToList();
        var edits = PreAnnotation.EditsFor(document, new(view.Model), spans.Count > 0 ? spans : null);
        return edits.Count == 0 ? Answer(request, [], "The model sees nothing more to tag here.")
            : EditGuard.IsSafe(document, edits) ? Answer(request, edits, note: null)
            : Answer(request, [], "New tags would change how the markup reads. Repair its faults first.");
    }

    /// <summary>A type comes as its name, or as its number in the tag set, counted from 1.</summary>
    private static string? TypeOf(DocumentRequest request) => request.Required("type") switch
    {
        JValue { Value: long number } => TypeChoices.In(request.Review.Document).ElementAtOrDefault((int)number - 1),
        JValue { Value: string name } when TypeNames.CanBeWritten(name) && request.Review.Document.Types.IsAllowed(name) => name,
        _ => null,
    };

    private static JObject Answer(DocumentRequest request, IEnumerable<TextEdit> edits, string? note) =>
        new()
        {
            ["version"] = request.Document.Version,
            ["edits"] = request.ToJson(edits),
            ["cursors"] = new JArray(),
            ["note"] = note,
        };
}

using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Review;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Features.CodeActions;

internal static class WorkspaceEdits
{
    /// <summary>Names the version where the client can check it, so that a late fix is refused rather than misplaced.</summary>
    public static WorkspaceEdit For(ReviewedVersion document, Fix fix, ClientChannel client)
    {
        var uri = client.Spellings.AsSpelled(document.Uri);
        var edits = fix.Edits
            .Select(edit => new TextEdit { Range = document.Review.Lines.ToProtocol(edit.Range), NewText = edit.NewText })
            .ToList();
        if (!client.Profile.TakesVersionedEdits)
            return new() { Changes = new Dictionary<DocumentUri, IEnumerable<TextEdit>> { [uri] = edits } };

        var change = new TextDocumentEdit { TextDocument = new() { Uri = uri, Version = document.Version }, Edits = edits };
        return new() { DocumentChanges = new(new WorkspaceEditDocumentChange(change)) };
    }

    /// <summary>One edit of several files.</summary>
    /// <param name="previewLabel">If given, the client asks the user to confirm the edit if it can.</param>
    public static JObject Across(
        IEnumerable<(ReviewedVersion File, Fix Fix)> fixes, ClientChannel client, string? previewLabel = null)
    {
        const string Annotation = "repeated-fix";
        var isPreviewed = previewLabel is not null && client.Profile is { TakesVersionedEdits: true, PreviewsEdits: true };
        if (!client.Profile.TakesVersionedEdits)
            return new()
            {
                ["changes"] = new JObject(
                    fixes.Select(entry => new JProperty(UriOf(entry.File), EditsOf(entry.File, entry.Fix)))),
            };

        var whole = new JObject
        {
            ["documentChanges"] = new JArray(fixes.Select(entry => new JObject
            {
                ["textDocument"] = new JObject { ["uri"] = UriOf(entry.File), ["version"] = entry.File.Version },
                ["edits"] = EditsOf(entry.File, entry.Fix),
            })),
        };
        if (isPreviewed)
            whole["changeAnnotations"] = new JObject
            {
                [Annotation] = new JObject { ["label"] = previewLabel, ["needsConfirmation"] = true },
            };
        return whole;

        string UriOf(ReviewedVersion file) => client.Spellings.AsSpelled(file.Uri).ToString();

        JArray EditsOf(ReviewedVersion file, Fix fix) => new(fix.Edits.Select(edit =>
        {
            var json = new JObject { ["range"] = file.Review.Lines.ToJson(edit.Range), ["newText"] = edit.NewText };
            if (isPreviewed) json["annotationId"] = Annotation;
            return json;
        }));
    }
}

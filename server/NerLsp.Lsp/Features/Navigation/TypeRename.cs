using NerLsp.Corpus.Files;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Corpora;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.CodeActions;
using NerLsp.Review;
using NerLsp.Review.Editing;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Navigation;

/// <summary>Renames a type in every ENAMEX file of the corpus, or in none: half a rename would split the type in two.</summary>
internal sealed class TypeRename(CorpusReviews reviews, ClientChannel client)
{
    public static JToken? Prepare(DocumentRequest request)
    {
        if (TypeRenaming.NameAt(request.Review.Document, request.Offset) is not { } name) return null;

        // Editors want the cursor inside the range.
        return new JObject
        {
            ["range"] = request.ToJson(name.Union(new(request.Offset, request.Offset))),
            ["placeholder"] = name.In(request.Review.Text).ToString(),
        };
    }

    public async Task<JToken?> RenameAsync(DocumentRequest request)
    {
        if (TypeRenaming.NameAt(request.Review.Document, request.Offset) is not { } name) return null;
        var (oldName, newName) = (name.In(request.Review.Text).ToString(), (string?)request.Required("newName") ?? "");
        if (!TypeRenaming.IsName(newName)) return Refuse("A type's name cannot be empty or hold spaces, quotes, <, >, | or :.");

        var (fixes, obstacles) = (new List<(ReviewedVersion, Fix)>(), new List<string>());
        if (request.Document.Corpus is not { } corpus) Rename(request.Document, closed: null);
        else await reviews.ForEachAsync(corpus, _ => true, Rename, request.Cancellation, needsModel: false);
        if (request.Document.Corpus?.Files.IsPartial == true) obstacles.Add("The corpus is too large to be read whole.");
        return obstacles.Count > 0 ? Refuse(obstacles[0]) : WorkspaceEdits.Across(fixes, client);

        void Rename(ReviewedVersion file, SourceFile? closed)
        {
            var edits = TypeRenaming.EditsFor(file.Review.Document, oldName, newName);
            var fileName = Path.GetFileName(file.Uri.Path);
            if (TypeRenaming.IsInBrokenTag(file.Review.Document, oldName))
                obstacles.Add($"{fileName} has the type in a malformed tag. Repair that first.");
            else if (edits is null) obstacles.Add($"In {fileName} the new name would not read as a tag.");
            else if (edits.Count == 0) return;
            else if (closed?.SurvivesAnEditor() == false)
                obstacles.Add($"The editor might change the encoding or the line ends of {fileName}. Open it to include it.");
            else fixes.Add((file, new($"Rename {oldName}", edits)));
        }
    }

    private JToken? Refuse(string reason)
    {
        client.ShowError($"Nothing was renamed. {reason}");
        return null;
    }
}

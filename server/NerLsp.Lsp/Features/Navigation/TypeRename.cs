using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using Newtonsoft.Json.Linq;
using TextEdit = NerLsp.Corpus.Text.TextEdit;

namespace NerLsp.Lsp.Features.Navigation;

/// <summary>Renames a type in every file of the corpus, or in none: half a rename would split the type in two.</summary>
internal sealed class TypeRename(CorpusReviews reviews, ClientChannel client)
{
    public static JToken? Prepare(DocumentRequest request)
    {
        if (TypeRenaming.TypeAt(request.File, request.Offset) is not var (name, range)) return null;

        // Editors want the cursor inside the range.
        return new JObject { ["range"] = request.ToJson(range.Union(FileRange.At(request.Offset))), ["placeholder"] = name };
    }

    public static JToken RefuseUnchecked() => throw Refusal("This file is not checked.");

    public async Task<JToken?> RenameAsync(DocumentRequest request)
    {
        if (TypeRenaming.TypeAt(request.File, request.Offset) is not var (oldName, _))
            throw Refusal("There is no tag at the cursor.");

        var newName = (string?)request.Required("newName") ?? "";
        if (!TypeRenaming.IsName(newName)) throw Refusal(TypeRenaming.NameRule);

        var changes = new List<(ReviewedVersion, IReadOnlyList<TextEdit>)>();
        var obstacles = new List<string>();
        if (request.Document.Corpus is not { } corpus) Rename(new(request.Document, Closed: null));
        else
        {
            var unread = await reviews.ForEachAsync(corpus, _ => true, Rename, request.Cancellation, needsModel: false);
            obstacles.AddRange(unread.Select(file => $"A file of the corpus could not be read. {file.Reason}"));
        }

        return obstacles.Count > 0 ? throw Refusal(obstacles[0]) : WorkspaceEdits.Across(changes, client);

        void Rename(CorpusFileReview file)
        {
            var plan = TypeRenaming.Plan(file.Document.File, oldName, newName);
            if (plan.Refusal is { } refusal) obstacles.Add($"{Path.GetFileName(file.Document.EditedUri.Path)} {refusal}");
            else if (plan.Edits.Count == 0) return;
            else if (file.FragileName is { } name)
                obstacles.Add($"The editor might change the encoding or the line ends of {name}. Open it to include it.");
            else changes.Add((file.Document, plan.Edits));
        }
    }

    private static RequestRefusedException Refusal(string reason) => new($"Nothing was renamed. {reason}");
}

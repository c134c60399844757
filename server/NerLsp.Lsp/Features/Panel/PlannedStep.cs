using System.Collections.Immutable;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Panel.State;
using NerLsp.Review.Decisions;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Panel;

/// <param name="DecisionsBefore">All that the corpus had been taught before the client made any edit.</param>
internal sealed record PlannedStep(
    Step Step, Direction Direction, List<PlannedEdit> Edits, ImmutableList<Decision> DecisionsBefore);

/// <summary>Edits for exactly one version of a file.</summary>
internal sealed record PlannedEdit(ReviewedVersion Document, IReadOnlyList<TextEdit> Edits, ClientChannel Client)
{
    /// <summary>A closed file has no version, so the client compares a hash of the text that it reads.</summary>
    public JObject ToJson()
    {
        var file = Document.File;
        return new()
        {
            ["text"] = Client.Spellings.AsSpelled(Document.Uri).ToString(),
            ["uri"] = Client.Spellings.AsSpelled(Document.EditedUri).ToString(),
            ["version"] = Document.EditedVersion,
            ["sha256"] = Document.EditedVersion is null
                ? Convert.ToHexStringLower(Sha256.Of(file.Content.Annotations))
                : null,
            ["edits"] = new JArray(Edits.Select(file.AnnotationLines.ToJson)),
        };
    }
}

using NerLsp.Corpus.Text;
using NerLsp.Lsp.Documents;
using NerLsp.Review;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features;

/// <summary>A request about one open document, with the review of its latest text.</summary>
internal sealed record DocumentRequest(ReviewedVersion Document, JToken Parameters, CancellationToken Cancellation)
{
    public DocumentReview Review => Document.Review;

    public int Offset => OffsetOf(Required("position"));

    public TextRange Range => RangeOf(Required("range"));

    public JToken Required(string name) => Parameters[name] ?? throw new ArgumentException($"the request has no \"{name}\"");

    public int OffsetOf(JToken? position) =>
        Review.Lines.OffsetOf((int?)position?["line"] ?? 0, (int?)position?["character"] ?? 0);

    public TextRange RangeOf(JToken range) => TextRange.At(OffsetOf(range["start"])).Union(TextRange.At(OffsetOf(range["end"])));

    public JObject ToJson(TextRange range) => Review.Lines.ToJson(range);

    public JObject ToJson(TextEdit edit) => new() { ["range"] = ToJson(edit.Range), ["newText"] = edit.NewText };

    public JArray ToJson(IEnumerable<TextEdit> edits) => new(edits.Select(ToJson));
}

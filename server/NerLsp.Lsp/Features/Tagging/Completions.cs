using NerLsp.Corpus.Text;
using NerLsp.Review;
using NerLsp.Review.Editing;
using Newtonsoft.Json.Linq;
using CompletionItemKind = OmniSharp.Extensions.LanguageServer.Protocol.Models.CompletionItemKind;

namespace NerLsp.Lsp.Features.Tagging;

internal static class Completions
{
    public static JToken For(DocumentRequest request) =>
        new JArray(
            TagCompletions.At(request.Review, request.Offset)
                .Select(
                    (item, rank) =>
                    {
                        var json = new JObject
                        {
                            ["label"] = item.Label,
                            ["kind"] = (int)CompletionItemKind.EnumMember,
                            ["sortText"] = $"{rank:D4}",
                            ["preselect"] = rank == 0,
                            ["textEdit"] = request.ToJson(item.Edit),
                        };
                        if (item.Guess is { } guess)
                            json["detail"] =
                                $"{Percent.Format(guess.Probability)} for {Excerpt.Quoted(guess.Span.In(request.Review.Document.Plain.Text))}";
                        if (item.Closing is { } closing) json["additionalTextEdits"] = request.ToJson([closing]);
                        return json;
                    }));
}

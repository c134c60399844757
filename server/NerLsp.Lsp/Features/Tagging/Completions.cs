using NerLsp.Corpus.Passages;
using NerLsp.Lsp.Documents;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Features.Tagging;

internal static class Completions
{
    public static JToken For(DocumentRequest request)
    {
        var items = request.File.CompletionsAt(request.Offset, TypeChoices.In(request.File), request.Review.Reading);
        return new JArray(items.Select((item, rank) => ToJson(request, item, rank)));
    }

    private static JObject ToJson(DocumentRequest request, Completion item, int rank)
    {
        var json = new JObject
        {
            ["label"] = item.Label,
            ["kind"] = (int)CompletionItemKind.EnumMember,
            ["sortText"] = $"{rank:D4}",
            ["preselect"] = rank == 0,
            ["textEdit"] = request.ToJson(item.Edit),
        };
        if (item.Guess is { } guess) json["detail"] = $"{Percent.Format(guess.Probability)} for {item.Words}";
        if (item.Closing is { } closing) json["additionalTextEdits"] = request.ToJson([closing]);
        return json;
    }
}

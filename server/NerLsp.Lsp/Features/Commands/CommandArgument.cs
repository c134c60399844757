using NerLsp.Lsp.Client;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Features.Commands;

/// <summary>
/// The one argument of every command. It carries a decision whole, since a fix has changed the text by the time its
/// command runs.
/// </summary>
/// <param name="Uri">A document or a folder.</param>
internal sealed record CommandArgument(
    DocumentUri? Uri, Decision? Decision = null, Dismissal? Dismissal = null, string? Mistake = null, string? Note = null)
{
    public string? Words { get; init; }

    public string? Type { get; init; }

    public JObject? Edit { get; init; }

    /// <summary>Names the version that the edit was made for.</summary>
    public string? Stamp { get; init; }

    public static CommandArgument Read(JToken parameters)
    {
        var given = parameters.SelectToken("arguments[0]") as JObject ?? [];
        return new(
            UriSpellings.Parse((string?)given["uri"]),
            given["decision"] is JArray decision
                ? new((string?)decision[0] ?? "", SpansIn(decision[1]), SpansIn(decision[2]))
                {
                    Lesson = Lesson.Unpack((string?)given["lesson"]),
                }
                : null,
            given["dismissal"] is JArray words
                ? new((string?)words[0] ?? "", (string?)words[1], (string?)words[2] ?? "", (string?)words[3] ?? "")
                : null,
            (string?)given["mistake"],
            (string?)given["note"])
        {
            Words = (string?)given["words"],
            Type = (string?)given["type"],
            Edit = given["edit"] as JObject,
            Stamp = (string?)given["stamp"],
        };

        static List<TokenTag> SpansIn(JToken list) =>
            [.. list.Select(span => new TokenTag(new((int)span[0]!, (int)span[1]!), (string?)span[2] ?? ""))];
    }

    public static ArgumentException Lacks(string field) => new($"the command's argument has no \"{field}\"");

    public JObject For(string command, string title)
    {
        var argument = new JObject { ["uri"] = Uri?.ToString() };
        if (Decision is not null)
            argument["decision"] = new JArray(Decision.Sentence, ListOf(Decision.Right), ListOf(Decision.Wrong));
        if (Dismissal is not null)
            argument["dismissal"] = new JArray(Dismissal.Text, new JValue(Dismissal.Tagged), Dismissal.Before, Dismissal.After);
        if (Decision?.Lesson is { } lesson) argument["lesson"] = lesson.Pack();
        if (Note is not null) argument["note"] = Note;
        if (Mistake is not null) argument["mistake"] = Mistake;
        if (Words is not null) argument["words"] = Words;
        if (Type is not null) argument["type"] = Type;
        if (Edit is not null) argument["edit"] = Edit;
        if (Stamp is not null) argument["stamp"] = Stamp;
        return new() { ["title"] = title, ["command"] = command, ["arguments"] = new JArray(argument) };

        static JArray ListOf(IEnumerable<TokenTag> tags) =>
            [.. tags.Select(tag => new JArray(tag.Tokens.Start, tag.Tokens.End, tag.Type))];
    }
}

using System.Diagnostics;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Features.Panel.State;
using NerLsp.Review.Drawing;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Panel.Views;

/// <summary>Text with its marks as the panel draws it. The client's <c>views.ts</c> has the same shapes.</summary>
internal static class ProseJson
{
    private const int RowReach = 60;

    public static JObject ToJson(this Prose prose, AnnotatedFile file)
    {
        var writing = Writing.Around(prose.Place);
        return new()
        {
            ["passage"] = file.NumberOf(prose.Place.Passage),
            ["isRightToLeft"] = writing.IsRightToLeft,
            ["language"] = writing.Language,
            ["nodes"] = ListOf(prose.Nodes()),
        };

        JArray ListOf(List<ProseNode> nodes) => new(nodes.Select(node => node switch
        {
            MarkedRun(var mark, var runsOn, var inside) => new JObject
            {
                ["type"] = Excerpt.Of(mark.Type),
                ["label"] = runsOn ? "" : TypeChoices.LabelOf(file.Types, mark.Type),
                ["colour"] = TypeChoices.ColourOf(file.Types, mark.Type),
                ["style"] = NameOf(mark.Style),
                ["nodes"] = ListOf(inside),
            },
            TextRun(var span, var shade) => new JObject
            {
                ["text"] = span.In(prose.Place.Passage.Text).ToString(),
                ["start"] = span.Start,
                ["shade"] = NameOf(shade),
            },
            _ => throw new UnreachableException(),
        }));
    }

    /// <summary>A line of a concordance, in two halves that meet where the words start.</summary>
    public static JObject RowOf(ListedMention mention, PanelCorpus corpus)
    {
        var (uri, file, place) = mention;
        var line = place.Widened(RowReach);
        var marks = Mark.OfTagsIn(line);
        return new()
        {
            ["key"] = mention.Key,
            ["place"] = PlaceKeys.Exactly(uri, file, place),
            ["file"] = corpus.NameOf(uri),
            ["isRightToLeft"] = Writing.Around(place).IsRightToLeft,
            ["before"] = (Half(line.Span with { End = place.Span.Start }) with { IsContinued = true }).ToJson(file),
            ["from"] = Half(line.Span with { Start = place.Span.Start }).ToJson(file),
        };

        Prose Half(TextRange span) => new(place with { Span = span }, marks) { Focus = place.Span };
    }

    private static string NameOf(Enum value) => value.ToString().ToLowerInvariant();
}

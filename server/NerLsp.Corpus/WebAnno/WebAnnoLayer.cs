using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.WebAnno;

/// <summary>One feature of a span layer, which has one column.</summary>
/// <param name="Column">Counted from 0.</param>
internal sealed record WebAnnoLayer(int Column, string Layer, string Feature)
{
    private const string SpanLayer = "#T_SP=";

    // After a token's number, offsets and text.
    private const int FirstColumn = 3;

    /// <summary>What is said about the layers that are not read.</summary>
    public string? Notice { get; private init; }

    private string Name => Layer[(Layer.LastIndexOf('.') + 1)..];

    private bool IsNamedEntity => Name == "NamedEntity" && Feature == "value";

    private bool CouldBeEntities => IsNamedEntity
        || (!Layer.StartsWith("de.tudarmstadt.", StringComparison.Ordinal) && Feature != "identifier");

    /// <summary>
    /// The one that the options name, else the built-in layer of named entities, else the first of the project's own.
    /// </summary>
    public static WebAnnoLayer Of(FileContent content)
    {
        var all = LineMap.LinesOf(content.Text)
            .Select(line => line.In(content.Text).Trim().ToString())
            .TakeWhile(line => line is "" or ['#', ..])
            .Where(line => line.StartsWith(SpanLayer, StringComparison.Ordinal))
            .Select(line => line[SpanLayer.Length..].TrimEnd('|').Split('|'))
            .SelectMany(names => names.Skip(1).DefaultIfEmpty(""), (names, feature) => (Layer: names[0], Feature: feature))
            .Select((found, index) => new WebAnnoLayer(FirstColumn + index, found.Layer, found.Feature))
            .OrderByDescending(layer => layer.IsNamedEntity)
            .ToList();
        if (content.Options.Column is { } wanted)
        {
            return all.Find(layer => wanted == $"{layer.Column + 1}" || wanted == layer.Name || wanted == layer.Feature)
                ?? throw new InputException(content.Name, $"it has no span layer or feature {Excerpt.Quoted(wanted)}");
        }

        if (all.FindAll(layer => layer.CouldBeEntities) is not [var first, .. var others])
            throw new InputException(content.Name, $"it is WebAnno TSV, but names no layer of entities; {Remedies.Column}");
        var notice = $"column {first} is read, and not the other layer in {string.Join(", ", others)}; {Remedies.Column}";
        return others.Count == 0 ? first : first with { Notice = notice };
    }

    /// <summary>The type of a span that has no value for the feature.</summary>
    public string TypeOfBlank => Feature == "" ? Name : TypeNames.Unnamed;

    public override string ToString() => $"{Column + 1} ({Excerpt.Of($"{Name} {Feature}")})";
}

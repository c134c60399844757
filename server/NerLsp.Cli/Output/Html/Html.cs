using System.Globalization;
using System.Net;

namespace NerLsp.Cli.Output.Html;

/// <summary>
/// Markup that is safe to put in a page. In <see cref="Of"/>, whatever is not <see cref="Html"/> already is escaped.
/// </summary>
internal readonly record struct Html(string Markup)
{
    public static Html Of(FormattableString template) =>
        new(string.Format(CultureInfo.InvariantCulture, template.Format, [.. template.GetArguments().Select(Escape)]));

    public override string ToString() => Markup;

    private static object? Escape(object? value) => value switch
    {
        Html or int or double => value,
        IEnumerable<Html> parts => string.Concat(parts),
        _ => WebUtility.HtmlEncode(value?.ToString()),
    };
}

/// <summary>Gives each type one of the page's hues, in the order in which they turn up.</summary>
internal sealed class TypeColors
{
    private readonly Dictionary<string, int> _numbers = [];

    // Steps of the golden angle keep any number of hues apart.
    public int HueOf(string type) =>
        (210 + 137 * (_numbers.TryAdd(type, _numbers.Count) ? _numbers.Count - 1 : _numbers[type])) % 360;
}

using System.Collections.Frozen;
using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>A word in square brackets is a tag only if the file closes it somewhere, or it is a known type in capitals.</summary>
internal sealed partial class SquareTags(string source, TypeNames types)
{
    // Forums and prompts mark their text up in the same way.
    private static readonly FrozenSet<string> Formatting = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        "b",
        "i",
        "u",
        "s",
        "url",
        "img",
        "quote",
        "code",
        "color",
        "size",
        "font",
        "list",
        "center",
        "spoiler",
        "caption",
        "inst");

    private readonly HashSet<string> _names = NamesIn(source);

    public static HashSet<string> NamesIn(string text) =>
    [
        .. Closer().Matches(text).Select(closer => closer.Groups[1].Value)
            .Distinct()
            .Take(Limits.Types)
            .Where(name => !Formatting.Contains(name) && text.Contains($"[{name}]", StringComparison.Ordinal)),
    ];

    /// <param name="text">From a <c>[</c> on.</param>
    public Tag? Read(ReadOnlySpan<char> text)
    {
        foreach (var match in OpenerOrCloser().EnumerateMatches(text))
        {
            var written = text[..match.Length].ToString();
            var closes = written[1] == '/';
            var range = new FileRange(closes ? 2 : 1, written.Length - 1);
            var name = range.In(written).ToString();
            if (!_names.Contains(name) && !(types.IsKnown(name) && !name.Any(char.IsLower))) return null;
            return Tag.NamedByType(written, TagForm.Square, range, closes, types);
        }

        return null;
    }

    [GeneratedRegex(@"\[/(\p{L}[\w:. -]{0,60})\]")]
    private static partial Regex Closer();

    [GeneratedRegex(@"^\[/?\p{L}[\w:. -]{0,60}\]")]
    private static partial Regex OpenerOrCloser();
}

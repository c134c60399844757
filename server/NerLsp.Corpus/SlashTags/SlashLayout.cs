using System.Text.RegularExpressions;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.SlashTags;

/// <summary>How a file joins each word to its tags.</summary>
/// <param name="Fields">How many parts follow the word. The last one is the entity tag.</param>
/// <param name="IsOneALine">Each word has its own line, so a blank line ends a sentence.</param>
/// <param name="Tags">A sample of the entity tags.</param>
internal sealed partial record SlashLayout(char Separator, int Fields, bool IsOneALine, ColumnCells Tags)
{
    /// <returns>Null unless nearly every word of the text's start has a tag of some kind.</returns>
    public static SlashLayout? Of(string text, int length)
    {
        var start = text[..Math.Min(text.Length, length)];
        var lines = start.Split('\r', '\n').Where(line => !string.IsNullOrWhiteSpace(line) && !IsComment(line)).ToList();
        var items = lines.SelectMany(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)).ToList();
        foreach (var separator in "/|_")
        {
            var tagged = items.FindAll(
                item => item.LastIndexOf(separator) is > 0 and var last && TagLike().IsMatch(item.AsSpan(last + 1)));
            if (tagged.Count < 2 || tagged.Count < 0.8 * items.Count) continue;

            var fields = tagged.CountBy(item => item.AsSpan(1).Count(separator)).MaxBy(pair => pair.Value).Key;
            var tags = ColumnCells.Of(tagged.Select(item => item[(item.LastIndexOf(separator) + 1)..]));
            return new(separator, separator == '_' ? 1 : fields, IsOneALine: lines.Count > 2 && lines.Count == items.Count, tags);
        }

        return null;
    }

    public static bool IsComment(ReadOnlySpan<char> line) => line.StartsWith("# ");

    /// <summary>The word of an item, and its tag if it has one. A word may hold the separator itself.</summary>
    public (FileRange Token, FileRange? Tag) Split(string text, FileRange item)
    {
        var token = item;
        FileRange? tag = null;
        for (var field = 0; field < Fields && token.In(text).LastIndexOf(Separator) is > 0 and var last; field++)
        {
            tag ??= item with { Start = item.Start + last + 1 };
            token = token with { End = token.Start + last };
        }

        return (token, tag);
    }

    [GeneratedRegex(@"^([\p{L}0-9][\w+:.$-]{0,60}|[.,:])$")]
    private static partial Regex TagLike();
}

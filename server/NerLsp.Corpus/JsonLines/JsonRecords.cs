using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>Finds the records of a JSON corpus: one on each line, or the items of one array.</summary>
internal static partial class JsonRecords
{
    /// <summary>Comments and fences before the first record are no valid JSON, but they do not make the file prose.</summary>
    public static bool StartIn(string text)
    {
        var rest = text.AsSpan().TrimStart();
        while (rest is ['#', ..] or ['/', '/' or '*', ..] or ['`', '`', '`', ..]
            && rest.IndexOfAny('\r', '\n') is >= 0 and var end)
            rest = rest[end..].TrimStart();
        return RecordStart().IsMatch(rest);
    }

    public static IEnumerable<FileRange> In(string name, string text, LineMap lines)
    {
        var whole = new FileRange(0, text.Length).TrimmedIn(text);
        var records = whole.In(text).StartsWith('[')
            ? ItemsOf(name, text, whole)
            : Enumerable.Range(0, lines.Count).Select(line => lines[line]);
        return records.Select(record => record.TrimmedIn(text)).Where(record => !record.IsEmpty);
    }

    // Only cuts at the array's own commas. Whether each piece is valid is for the JSON parser to say.
    private static IEnumerable<FileRange> ItemsOf(string name, string text, FileRange array)
    {
        var start = array.Start + 1;
        var depth = 0;
        var inString = false;
        for (var offset = start; offset < array.End; offset++)
        {
            var character = text[offset];
            if (character == '\\') offset++;
            else if (character == '"') inString = !inString;
            else if (inString) continue;
            else if (character is '{' or '[') depth++;
            else if (depth > 0 && character is '}' or ']') depth--;
            else if (depth == 0 && character is ',' or ']')
            {
                yield return new(start, offset);
                start = offset + 1;
                if (character != ']') continue;
                if (start == array.End) yield break;
                break;
            }
        }

        throw new InputException(name, "it is not valid JSON: its array of records does not end where the file ends");
    }

    [GeneratedRegex("""^(\[\s*)?\{\s*("[^"\r\n]*"\s*:|\})""")]
    private static partial Regex RecordStart();
}

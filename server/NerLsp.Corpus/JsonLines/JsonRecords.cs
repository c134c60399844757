using System.Text.Json;
using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>A record as it is written.</summary>
/// <param name="Where">The file and the line, for messages.</param>
internal readonly record struct WrittenRecord(string Where, LocatedJson Root);

/// <summary>Finds the records of a JSON corpus: one after another, in one array, or in an array inside a wrapper.</summary>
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

    public static List<WrittenRecord> In(string name, string text)
    {
        var lines = new LineMap(text);
        var whole = new FileRange(0, text.Length).TrimmedIn(text);
        var isArray = whole.In(text) is ['[', .. var inside] && inside.TrimStart() is not ['"', ..];
        var values = (isArray ? ItemsOf(name, text, whole) : Pieces(text, whole, "\r\n"))
            .Select(range => range.TrimmedIn(text))
            .Where(range => !range.IsEmpty)
            .Select(range => Parse(text, range, WhereIs(range)))
            .ToList();

        var records = !isArray && values is [var only] && !IsRecord(only) ? ListIn(only)?.Children ?? values : values;
        var present = records.Where(root => root.Kind != JsonTokenType.Null);
        return [.. present.Select(root => new WrittenRecord(WhereIs(root.Range), root))];

        string WhereIs(FileRange range) => $"{name}:{lines.PositionOf(range.Start).Line + 1}";
    }

    /// <summary>For a part of a file that is one record.</summary>
    public static List<WrittenRecord> One(string name, string text) => [new(name, Parse(text, new(0, text.Length), name))];

    private static LocatedJson Parse(string text, FileRange range, string where)
    {
        try
        {
            return LocatedJson.Parse(text, range);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException(where, "this line is not valid JSON; give one record a line, or one array of them");
        }
    }

    private static bool IsRecord(LocatedJson value) =>
        RecordParts.TextIn(value) is not null || TokenRecords.TokensIn(value) is not null;

    private static LocatedJson? ListIn(LocatedJson wrapper) => wrapper.Children.FirstOrDefault(member =>
        member.IsArray
            && member.Children.FirstOrDefault(item => item.Kind != JsonTokenType.Null) is { } first
            && IsRecord(first));

    private static List<FileRange> ItemsOf(string name, string text, FileRange array)
    {
        var items = Pieces(text, array with { Start = array.Start + 1 }, ",").ToList();
        return items[^1].End == array.End - 1 && text[array.End - 1] == ']'
            ? items
            : throw new InputException(name, "it is not valid JSON: its array of records does not end where the file ends");
    }

    // Only cuts outside all brackets, and stops at one that closes nothing. Whether each piece is valid is for the parser to say.
    private static IEnumerable<FileRange> Pieces(string text, FileRange range, string separators)
    {
        var start = range.Start;
        var depth = 0;
        var inString = false;
        for (var offset = start; offset < range.End; offset++)
        {
            var character = text[offset];
            if (character == '\\') offset++;
            else if (character == '"') inString = !inString;
            else if (inString) continue;
            else if (character is '{' or '[') depth++;
            else if (depth > 0 && character is '}' or ']') depth--;
            else if (depth == 0 && character == ']' && separators == ",") range = range with { End = offset };
            else if (depth == 0 && separators.Contains(character))
            {
                yield return new(start, offset);
                start = offset + 1;
            }
        }

        yield return new(start, range.End);
    }

    [GeneratedRegex("""^(\[\s*)?(\{\s*("[^"\r\n]*"\s*:|\})|\[\s*"(?>[^"\\\r\n]+|\\.)*"\s*,\s*[\[{])""")]
    private static partial Regex RecordStart();
}

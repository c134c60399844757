using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Formats;

/// <summary>
/// One document a record, with offsets in code points. Prodigy writes <c>"spans": [{"start", "end", "label"}]</c>, and
/// doccano <c>"label": [[start, end, type]]</c> or <c>"entities": [{"start_offset", "end_offset", "label"}]</c>.
/// </summary>
internal static partial class JsonLinesFormat
{
    private static readonly string[] SpanKeys = ["spans", "label", "labels", "entities"];

    /// <summary>Whether the start of a file shows a corpus, and not some other JSON.</summary>
    public static bool ShowsIn(string sample) => JsonRecords.StartIn(sample) && TextKey().Match(sample) is { Success: true } key
        && (SpanKey().IsMatch(sample) || !sample.AsSpan(0, key.Index).TrimStart().ContainsAny('\r', '\n'));

    public static List<AnnotatedText> Read(string name, string text, Action<Loss> report)
    {
        var (documents, lines, reportedKeys) = (new List<AnnotatedText>(), new LineMap(text), new HashSet<(string, bool)>());
        foreach (var record in JsonRecords.In(name, text, lines))
        {
            var where = $"{name}:{lines.PositionOf(record.Start).Line + 1}";
            try
            {
                using var json = JsonDocument.Parse(text.AsMemory(record.Start, record.Length));
                if (ReadRecord(where, json.RootElement, report) is not var (content, entities)) continue;
                documents.Add(new(name, content, entities, [])
                {
                    Locate = range => Region.Of(lines, InRecord(text, record, content, range)),
                });
                ReportOtherKeys(where, json.RootElement, reportedKeys, report);
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
            {
                throw new InputException(where, "this line is not valid JSON; give one record a line, or one array of them");
            }
        }

        return documents;
    }

    /// <param name="asDoccano">Write doccano's triples in place of Prodigy's objects.</param>
    public static string Write(IEnumerable<AnnotatedText> documents, bool asDoccano)
    {
        var output = new ArrayBufferWriter<byte>();
        foreach (var document in documents)
        {
            using (var json = new Utf8JsonWriter(output, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            {
                var points = new CodePoints(document.Text);
                json.WriteStartObject();
                json.WriteString("text", document.Text);
                json.WriteStartArray(asDoccano ? "label" : "spans");
                foreach (var (range, type) in document.Entities)
                    WriteSpan(json, points.FromUnits(range.Start), points.FromUnits(range.End), type, asDoccano);
                json.WriteEndArray();
                json.WriteEndObject();
            }

            output.Write("\n"u8);
        }

        return Encoding.UTF8.GetString(output.WrittenSpan);
    }

    private static void WriteSpan(Utf8JsonWriter json, int start, int end, string type, bool asDoccano)
    {
        if (asDoccano)
        {
            json.WriteStartArray();
            json.WriteNumberValue(start);
            json.WriteNumberValue(end);
            json.WriteStringValue(type);
            json.WriteEndArray();
            return;
        }

        json.WriteStartObject();
        json.WriteNumber("start", start);
        json.WriteNumber("end", end);
        json.WriteString("label", type);
        json.WriteEndObject();
    }

    private static (string Text, List<EntitySpan> Entities)? ReadRecord(string where, JsonElement record, Action<Loss> report)
    {
        if (Property(record, "text", "data") is not { ValueKind: JsonValueKind.String } textValue)
            throw new InputException(where, "the record has no \"text\" string");
        if (Property(record, "answer") is { ValueKind: JsonValueKind.String } answer
            && answer.GetString() is "reject" or "ignore")
        {
            report(new(where, $"left out a record whose answer is \"{answer}\"", IsEntity: true));
            return null;
        }

        var text = textValue.GetString()!;
        var (points, entities) = (new CodePoints(text), new List<EntitySpan>());
        foreach (var key in SpanKeys)
        {
            var list = Property(record, key);
            if (list.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null
                || (key is "label" && list.ValueKind == JsonValueKind.String))
                continue;
            if (list.ValueKind != JsonValueKind.Array) throw new InputException(where, $"\"{key}\" must be a list of spans");
            foreach (var span in list.EnumerateArray())
            {
                var entity = ReadSpan(where, span, text, points);
                if (entity.Range.IsEmpty)
                    report(new(where, $"left out {Excerpt.Of(span.GetRawText())}: it is empty", IsEntity: true));
                else entities.Add(entity);
            }
        }

        return (text, entities.Distinct().InReadingOrder(entity => entity.Range));
    }

    private static void ReportOtherKeys(string where, JsonElement record, HashSet<(string, bool)> reported, Action<Loss> report)
    {
        var textKey = record.TryGetProperty("text", out _) ? "text" : "data";
        foreach (var other in record.EnumerateObject().Where(other => other.Name != textKey && !SpanKeys.Contains(other.Name)))
        {
            var holdsSpans = other.Value.ValueKind == JsonValueKind.Array
                && FieldsOf(other.Value.EnumerateArray().FirstOrDefault()) is not null;
            if (!reported.Add((other.Name, holdsSpans))) continue;
            var advice = holdsSpans ? "; if those are the entities, rename it to \"spans\"" : "";
            report(new(where, $"left out {Excerpt.Quoted(other.Name)}, here and on later lines{advice}", IsEntity: holdsSpans));
        }
    }

    private static (int Start, int End, string Type)? FieldsOf(JsonElement span)
    {
        var (first, second, label) = span.ValueKind == JsonValueKind.Array && span.GetArrayLength() == 3
            ? (span[0], span[1], span[2])
            : (Property(span, "start", "start_offset"), Property(span, "end", "end_offset"), Property(span, "label", "type"));
        var type = label.ValueKind is JsonValueKind.String or JsonValueKind.Number ? label.ToString().Trim() : "";
        return OffsetIn(first) is { } start && OffsetIn(second) is { } end && type.Length > 0 ? (start, end, type) : null;
    }

    private static EntitySpan ReadSpan(string where, JsonElement span, string text, CodePoints points)
    {
        if (FieldsOf(span) is not var (start, end, type)) throw Bad("needs a start, an end and a label");
        if (start > end || end > points.Count) throw Bad($"does not lie within the text's {points.Count} code points");
        var range = new TextRange(points.ToUnits(start), points.ToUnits(end));
        if (Property(span, "text") is { ValueKind: JsonValueKind.String } quote
            && !range.In(text).Trim().SequenceEqual(quote.GetString().AsSpan().Trim()))
            throw Bad($"points at {Excerpt.Quoted(range.In(text))}; offsets must count code points");
        if (Scripts.SplitsAnAccent(text, range))
            throw Bad("splits a letter from its accent; was the text normalised after it was annotated?");
        return new(range.TrimmedIn(text), type);

        InputException Bad(string cause) => new(where, $"the span {Excerpt.Of(span.GetRawText())} {cause}");
    }

    // Data frames write whole numbers as 4.0.
    private static int? OffsetIn(JsonElement value) =>
        value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out var number)
            && double.IsInteger(number) && number is >= 0 and <= int.MaxValue
            ? (int)number : null;

    private static JsonElement Property(JsonElement owner, params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
            if (owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var value)) return value;
        return default;
    }

    /// <summary>Where a range of a record's text stands in the file, where escapes make characters longer.</summary>
    private static TextRange InRecord(string file, TextRange record, string content, TextRange range)
    {
        var starts = TextKey().Matches(record.In(file).ToString()).Select(match => record.Start + match.Index + match.Length);
        foreach (var start in starts)
        {
            if (Advance(start, content.Length) is var end && end < record.End && file[end] == '"')
                return new(Advance(start, range.Start), Advance(start, range.End));
        }

        return record;

        int Advance(int offset, int characters)
        {
            for (; characters > 0 && offset + 1 < record.End; characters--)
                offset += file[offset] != '\\' ? 1 : file[offset + 1] == 'u' ? 6 : 2;
            return offset;
        }
    }

    [GeneratedRegex("""["](spans|labels?|entities)"\s*:\s*\[""")]
    private static partial Regex SpanKey();

    [GeneratedRegex("\"(text|data)\"\\s*:\\s*\"")]
    private static partial Regex TextKey();
}

using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>Writes documents as a new JSON Lines file.</summary>
internal static class JsonLinesWriter
{
    /// <param name="asDoccano">Write doccano's triples in place of Prodigy's objects.</param>
    public static string Write(IEnumerable<AnnotatedText> documents, bool asDoccano)
    {
        var output = new ArrayBufferWriter<byte>();
        foreach (var document in documents)
        {
            using (var json = new Utf8JsonWriter(output, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            {
                var offsets = new CountedText(document.Text, asDoccano ? Counting.Utf16 : Counting.CodePoints);
                json.WriteStartObject();
                json.WriteString("text", document.Text);
                json.WriteStartArray(asDoccano ? "label" : "spans");
                foreach (var (range, type) in document.Entities)
                    WriteSpan(json, offsets.OffsetsOf(range), type, asDoccano);
                json.WriteEndArray();
                json.WriteEndObject();
            }

            output.Write("\n"u8);
        }

        return Encoding.UTF8.GetString(output.WrittenSpan);
    }

    private static void WriteSpan(Utf8JsonWriter json, (int Start, int End) offsets, string type, bool asDoccano)
    {
        var (start, end) = offsets;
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
}

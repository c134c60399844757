using System.Text.Encodings.Web;
using System.Text.Json;
using NerLsp.Corpus.Text;

namespace NerLsp.Cli.Output;

internal static class JsonOutput
{
    /// <summary>Writes one indented object to the output, with Vietnamese and other letters left readable.</summary>
    public static void Write(Terminal terminal, Action<Utf8JsonWriter> writeProperties)
    {
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var json = new Utf8JsonWriter(terminal.RawOutput, options)) json.WriteObject(null, () => writeProperties(json));
        terminal.Output.WriteLine();
    }

    /// <param name="name">Null within an array.</param>
    public static void WriteObject(this Utf8JsonWriter json, string? name, Action writeProperties)
    {
        if (name is not null) json.WritePropertyName(name);
        json.WriteStartObject();
        writeProperties();
        json.WriteEndObject();
    }

    /// <summary>Writes an array with an object for each item.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteObject(null, () => writeProperties(item));
            if (json.BytesPending > 1 << 16) json.Flush();
        }

        json.WriteEndArray();
    }

    public static void WriteRegion(this Utf8JsonWriter json, Region region)
    {
        json.WriteNumber("line", region.Line);
        json.WriteNumber("column", region.Column);
        json.WriteNumber("endLine", region.EndLine);
        json.WriteNumber("endColumn", region.EndColumn);
    }
}

using System.Globalization;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace NerLsp.Lsp.Diagnostics;

/// <summary>
/// Writes diagnostics field by field. They are all sent at each keystroke, and OmniSharp's reflection takes five times as
/// long.
/// </summary>
internal static class DiagnosticsJson
{
    public static JRaw Of(IEnumerable<Diagnostic> diagnostics)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var json = new JsonTextWriter(text);
        json.WriteStartArray();
        foreach (var diagnostic in diagnostics) json.Write(diagnostic);
        json.WriteEndArray();
        return new(text.ToString());
    }

    private static void Write(this JsonWriter json, Diagnostic diagnostic)
    {
        json.WriteStartObject();
        json.Write(diagnostic.Range);
        json.Key("severity").WriteValue((int?)diagnostic.Severity);
        json.Key("code").WriteValue(diagnostic.Code?.String);
        json.Key("source").WriteValue(diagnostic.Source);
        json.Key("message").WriteValue(diagnostic.Message);
        if (diagnostic.CodeDescription is { } description)
        {
            json.Key("codeDescription").WriteStartObject();
            json.Key("href").WriteValue(description.Href.AbsoluteUri);
            json.WriteEndObject();
        }

        if (diagnostic.RelatedInformation is { } links)
        {
            json.Key("relatedInformation").WriteStartArray();
            foreach (var link in links) json.Write(link);
            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void Write(this JsonWriter json, DiagnosticRelatedInformation link)
    {
        json.WriteStartObject();
        json.Key("location").WriteStartObject();
        json.Key("uri").WriteValue(link.Location.Uri.ToString());
        json.Write(link.Location.Range);
        json.WriteEndObject();
        json.Key("message").WriteValue(link.Message);
        json.WriteEndObject();
    }

    private static void Write(this JsonWriter json, Range range)
    {
        json.Key("range").WriteStartObject();
        json.Key("start").Write(range.Start);
        json.Key("end").Write(range.End);
        json.WriteEndObject();
    }

    private static void Write(this JsonWriter json, Position position)
    {
        json.WriteStartObject();
        json.Key("line").WriteValue(position.Line);
        json.Key("character").WriteValue(position.Character);
        json.WriteEndObject();
    }

    private static JsonWriter Key(this JsonWriter json, string name)
    {
        json.WritePropertyName(name, escape: false);
        return json;
    }
}

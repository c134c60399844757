using NerLsp.Corpus.Text;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace NerLsp.Lsp.Client;

/// <summary>Converts between offsets and the protocol's positions. Both count UTF-16 units.</summary>
internal static class Positions
{
    public static int OffsetOf(this ILines lines, Position position) => lines.OffsetOf(position.Line, position.Character);

    public static FileRange FromProtocol(this ILines lines, Range range)
    {
        var start = lines.OffsetOf(range.Start);
        var end = lines.OffsetOf(range.End);
        return new(Math.Min(start, end), Math.Max(start, end));
    }

    public static Range ToProtocol(this Region region) =>
        new(region.Line - 1, region.Column - 1, region.EndLine - 1, region.EndColumn - 1);

    public static JObject ToJson(this ILines lines, FileRange range) =>
        new() { ["start"] = lines.ToJson(range.Start), ["end"] = lines.ToJson(range.End) };

    public static JObject ToJson(this ILines lines, Corpus.Text.TextEdit edit) =>
        new() { ["range"] = lines.ToJson(edit.Range), ["newText"] = edit.NewText };

    public static JObject ToJson(this ILines lines, int offset) => ToJson(lines.PositionOf(offset));

    public static JObject ToJson(this Region region) =>
        new()
        {
            ["start"] = ToJson((region.Line - 1, region.Column - 1)),
            ["end"] = ToJson((region.EndLine - 1, region.EndColumn - 1)),
        };

    public static Range ToProtocol(this ILines lines, FileRange range)
    {
        var start = lines.PositionOf(range.Start);
        var end = lines.PositionOf(range.End);
        return new(start.Line, start.Column, end.Line, end.Column);
    }

    private static JObject ToJson((int Line, int Column) position) =>
        new() { ["line"] = position.Line, ["character"] = position.Column };
}

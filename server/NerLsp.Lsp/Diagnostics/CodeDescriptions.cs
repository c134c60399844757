using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Diagnostics;

/// <summary>Links each code to its entry in the copy of docs/findings.md that ships beside the server.</summary>
internal static class CodeDescriptions
{
    private const string Heading = "### ";
    private static readonly Dictionary<string, CodeDescription> Entries = Read(
        Path.Join(AppContext.BaseDirectory, "docs", "findings.md"));

    public static CodeDescription? Of(string code) => Entries.GetValueOrDefault(code);

    // An editor opens a local file as text, where it follows a line number but no heading's anchor.
    private static Dictionary<string, CodeDescription> Read(string path) =>
        !File.Exists(path)
            ? []
            : File.ReadLines(path)
                .Index()
                .Where(line => line.Item.StartsWith(Heading, StringComparison.Ordinal))
                .DistinctBy(line => line.Item)
                .ToDictionary(
                    line => line.Item[Heading.Length..],
                    line => new CodeDescription { Href = new($"{new Uri(path).AbsoluteUri}#L{line.Index + 1}") });
}

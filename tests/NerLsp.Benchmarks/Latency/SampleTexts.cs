using System.Text;
using NerLsp.Corpus;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Benchmarks.Latency;

/// <summary>Files of any size, made from a corpus. No line is repeated, since a copy would flatter the server.</summary>
internal static class SampleTexts
{
    private static readonly string[] Splits = ["dev", "train"];

    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.EnumerateFiles(folder, "*.muc", SearchOption.AllDirectories).Order(StringComparer.Ordinal);

    public static string Enamex(string corpusFolder, int bytes)
    {
        var lines = Splits.SelectMany(split => FilesIn(Path.Join(corpusFolder, split)))
            .SelectMany(File.ReadLines)
            .Distinct()
            .ToList();
        var all = Enumerable.Range(0, int.MaxValue)
            .SelectMany(round => lines.Select(line => round == 0 ? line : line.Replace(" và ", $" {round} ", StringComparison.Ordinal)
                .Replace(", ", $", {round} ", StringComparison.Ordinal)))
            .Distinct();
        return Take(all.Select(line => $"{line}\n"), bytes);
    }

    public static string Conll(string corpusFolder, int bytes)
    {
        var enamex = FormatTable.Named("enamex").Read(new("sample", Enamex(corpusFolder, bytes)), TypeNames.Default);
        var options = new ExportOptions("conll", "iob2", Levels: 4, ExportTokens.SentencesOf) { HasComments = false };
        var columns = FormatTable.Named("conll").Write(enamex.Documents(), options, report: _ => { }).Single().Text;
        return Take(columns.Split("\n\n").Select(sentence => $"{sentence}\n\n"), bytes);
    }

    private static string Take(IEnumerable<string> parts, int bytes)
    {
        var size = 0;
        return string.Concat(parts.TakeWhile(part => (size += Encoding.UTF8.GetByteCount(part)) <= bytes));
    }
}

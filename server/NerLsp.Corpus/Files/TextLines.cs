using System.Text;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Files;

internal readonly record struct TextLine(string Path, int Number, string Text)
{
    public InputException Error(string complaint) => new($"{Path}:{Number}", $"{Excerpt.Quoted(Text)} {complaint}");
}

/// <summary>Streams files that are too large to hold, such as running text and word vectors. They may be gzipped.</summary>
internal static class TextLines
{
    /// <summary>The lines that are not blank.</summary>
    public static IEnumerable<TextLine> Read(string path)
    {
        using var bytes = FileAccessErrors.Explain(path, () => Gzip.OpenRead(path));
        using var reader = new StreamReader(
            bytes, new UTF8Encoding(true, throwOnInvalidBytes: true), detectEncodingFromByteOrderMarks: true, 1 << 16);
        for (var number = 1; Next(path, reader) is { } line; number++)
            if (!string.IsNullOrWhiteSpace(line)) yield return new(path, number, line);
    }

    private static string? Next(string path, StreamReader reader) => FileAccessErrors.Explain(path, () =>
    {
        try
        {
            return reader.ReadLine();
        }
        catch (DecoderFallbackException)
        {
            throw new InputException(path, "it is not UTF-8 text");
        }
    });
}

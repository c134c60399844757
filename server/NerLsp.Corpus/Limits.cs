using NerLsp.Corpus.Text;

namespace NerLsp.Corpus;

/// <summary>The sizes past which input is refused, all far above those of real corpora. docs/corpora.md states them.</summary>
internal static class Limits
{
    public const int FileBytes = 64 * 1024 * 1024;
    public const int LineLength = 16_000_000;
    public const int NestingDepth = 1000;
    public const int Types = 256;

    /// <summary>Joint labels in one model. Decoding takes time by their square.</summary>
    public const int Labels = 1024;

    public static void CheckFileSize(string path, long bytes)
    {
        if (bytes > FileBytes) throw new InputException(path, $"it is larger than the limit of {FileBytes >> 20} MB; split it");
    }

    /// <summary>For text that is not read from a file, such as an editor's.</summary>
    public static void CheckText(string name, PiecedText text)
    {
        const int mostBytesOfAUnit = 3;
        if (text.Length > FileBytes / mostBytesOfAUnit) CheckFileSize(name, text.Pieces.Sum(piece => (long)piece.Utf8Bytes));
        CheckLines(name, text);
    }

    public static void CheckLines(string path, PiecedText lines)
    {
        if (lines.Pieces.All(piece => piece.Length <= LineLength)) return;
        for (var line = 0; line < lines.Count; line++)
        {
            if (lines[line].Length > LineLength)
                throw new InputException(
                    $"{path}:{line + 1}", $"the line is longer than the limit of {LineLength:N0} characters");
        }
    }
}

using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>A stretch of the file that is text: either literal, or one character reference.</summary>
internal readonly record struct TextRun(FileRange Source, TextRange Plain)
{
    public bool IsLiteral => Source.Length == Plain.Length;
}

/// <summary>A file's text without its markup, and the map between the two.</summary>
/// <param name="breaks">Offsets at which document structure ends a sentence.</param>
internal sealed class PlainText(string text, List<TextRun> runs, List<int> breaks)
{
    public string Text => text;

    public IReadOnlyList<TextRun> Runs => runs;

    public IReadOnlyList<int> Breaks => breaks;

    /// <summary>The file range of a non-empty plain range, without the markup at its edges.</summary>
    public FileRange ToSource(TextRange plain)
    {
        var first = RunAround(plain.Start);
        var last = RunAround(plain.End - 1);
        return new(
            first.Source.Start + (first.IsLiteral ? plain.Start - first.Plain.Start : 0),
            last.Source.End - (last.IsLiteral ? last.Plain.End - plain.End : 0));
    }

    /// <summary>An offset within markup maps to the place of that markup in the plain text.</summary>
    public int ToPlain(int sourceOffset)
    {
        var index = runs.FirstAtLeast(sourceOffset + 1, run => run.Source.End);
        if (index == runs.Count) return text.Length;
        var run = runs[index];
        return run.Plain.Start + (run.IsLiteral ? Math.Max(0, sourceOffset - run.Source.Start) : 0);
    }

    private TextRun RunAround(int plainOffset) => runs[runs.FirstAtLeast(plainOffset + 1, run => run.Plain.End)];
}

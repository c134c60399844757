using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>The text of a corpus file, from the disk or from an editor.</summary>
/// <param name="Standoff">The text of the file beside it that holds its annotation, in a format that has one.</param>
internal sealed record FileContent(string Name, PiecedText Pieces, string? Standoff = null)
{
    /// <summary>How much of a file's start is enough to tell whether it is a corpus.</summary>
    public const int SampleLength = 32 * 1024;

    /// <summary>For a file that is read whole, however long it is.</summary>
    public FileContent(string name, string text, string? standoff = null)
        : this(name, new PiecedText(text, PieceSize.Endless), standoff)
    {
    }

    public ReadingOptions Options { get; init; } = ReadingOptions.None;

    /// <summary>For a text in several pieces, it is joined each time.</summary>
    public string Text
    {
        get => Pieces.ToString();
        init => Pieces = new(value, PieceSize.Endless);
    }

    public string Sample => Pieces.Head(SampleLength)[..Math.Min(Pieces.Length, SampleLength)];

    /// <summary>For a text of whole lines.</summary>
    public bool EndsInEmptyLine => Pieces[Math.Max(0, Pieces.Count - 2)].IsEmpty;

    /// <summary>The text that edits apply to.</summary>
    public string Annotations => Standoff ?? Text;

    public FileContent WithAnnotations(string annotations) =>
        Standoff is null ? this with { Text = annotations } : this with { Standoff = annotations };
}

/// <summary>How <c>convert</c> is to write.</summary>
/// <param name="Target">One of a format's <see cref="FileFormat.Targets"/>.</param>
/// <param name="SentencesOf">The tokens of each sentence. No entity may end within a token or run past its sentence.</param>
internal sealed record ExportOptions(
    string Target, string Scheme, int Levels, Func<AnnotatedText, IEnumerable<List<TextRange>>> SentencesOf)
{
    /// <summary>Whether columns come with the comments that keep the text's spacing.</summary>
    public bool HasComments { get; init; } = true;
}

/// <summary>A way to keep annotated text in files. Each is one folder, and one row of the table of formats.</summary>
internal abstract class FileFormat
{
    /// <summary>As <c>--from</c> takes it.</summary>
    public abstract string Name { get; }

    /// <summary>Whether a line of the file shows words in their context, with their tags.</summary>
    public virtual bool HasInlineTags => false;

    /// <summary>As <c>--to</c> takes them. A format that new files are not written in has none.</summary>
    public virtual IReadOnlyList<string> Targets => [];

    /// <summary>Whether a file is in this format, even in a form that cannot be read.</summary>
    public abstract bool Recognizes(string path, string text);

    /// <summary>Whether the start of a file shows a corpus, so that it is taken from a folder whatever its name.</summary>
    public abstract bool ShowsCorpus(string path, string sample);

    /// <summary>Whether it also shows entities or room for them, which a log or a table in the same syntax does not.</summary>
    public virtual bool ShowsAnnotation(string path, string sample) => ShowsCorpus(path, sample);

    /// <summary>The file that holds a text's annotation, in a format that keeps the two apart.</summary>
    public virtual string? StandoffOf(string path) => null;

    /// <summary>The text that a file annotates, if its name says that it is such a file.</summary>
    public virtual string? TextOf(string standoffPath) => null;

    /// <exception cref="InputException">The content is not in this format, or is past a limit.</exception>
    public AnnotatedFile Read(FileContent content, TypeNames types)
    {
        var file = Parse(content.Pieces.Pieces.Count > 1 ? content with { Text = content.Text } : content, types);
        file.CheckNesting();
        return file;
    }

    /// <returns>Null if the format, or this file of it, can only be read whole.</returns>
    /// <exception cref="InputException">The start of the content is not in this format.</exception>
    public virtual ISectionReader? SectionReaderFor(FileContent content, TypeNames types) => null;

    /// <summary>
    /// Whether a stream that starts with some whole lines can be worked on in two parts, those lines and the rest.
    /// </summary>
    /// <param name="evenInASentence">The lines need not end where a sentence surely does.</param>
    public virtual bool MayBreakAfter(FileContent lines, TypeNames types, bool evenInASentence) => false;

    /// <summary>Some documents as new files, each with the ending of its name.</summary>
    public virtual IEnumerable<(string Ending, string Text)> Write(
        IReadOnlyList<AnnotatedText> documents, ExportOptions options, Action<Loss> report) =>
        throw new NotSupportedException($"{Name} has no targets");

    protected abstract AnnotatedFile Parse(FileContent content, TypeNames types);
}

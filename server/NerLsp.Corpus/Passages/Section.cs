using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>
/// A stretch of a file that is read on its own. A large file has many, and a small one is its own only section.
/// Its reading is let go of while nothing refers to it or to one of its passages, and is then made again.
/// </summary>
internal sealed class Section
{
    private readonly Func<AnnotatedFile> _read;
    private readonly WeakReference<AnnotatedFile>? _lastRead;
    private readonly AnnotatedFile? _kept;

    public Section(AnnotatedFile whole)
    {
        _read = () => whole;
        _kept = whole;
        PassageCount = whole.Passages.Count;
        HasText = true;
    }

    /// <param name="isKept">It keeps its reading.</param>
    /// <exception cref="InputException">The pieces are not in the format, or are past a limit.</exception>
    public Section(TextPiece[] pieces, FileContent whole, TypeNames types, SectionSetting setting, bool isKept)
    {
        var (name, options) = (whole.Name, whole.Options);
        _read = () => ReadPieces(pieces, name, options, types, setting);
        var file = _read();
        _lastRead = isKept ? null : new(file);
        _kept = isKept ? file : null;
        Pieces = pieces;
        Setting = setting;
        Length = file.Length;
        Outline = file.Outline();
        PassageCount = file.Passages.Count;
        HasText = file.Passages.Any(passage => !string.IsNullOrWhiteSpace(passage.Text));
        HasLossBesideFaults = file.LossesBesideFaults.Any();
    }

    public IReadOnlyList<TextPiece> Pieces { get; } = [];

    /// <summary>Null for a whole file, like <see cref="Outline"/>.</summary>
    public SectionSetting? Setting { get; }

    public SectionOutline? Outline { get; }

    public int Length { get; }

    public int PassageCount { get; }

    public bool HasText { get; }

    public bool HasLossBesideFaults { get; }

    /// <summary>Its offsets count from the section's start.</summary>
    public AnnotatedFile File
    {
        get
        {
            if (_kept is { } kept) return kept;
            lock (_lastRead!)
            {
                if (!_lastRead.TryGetTarget(out var file)) _lastRead.SetTarget(file = _read());
                return file;
            }
        }
    }

    /// <summary>Whether its first passage is a part of the document that another section ends with.</summary>
    public bool Continues(Section before) => before.Outline is { EndsDocument: false } && Outline is { StartsDocument: false };

    private static AnnotatedFile ReadPieces(
        TextPiece[] pieces, string name, ReadingOptions options, TypeNames types, SectionSetting setting)
    {
        var text = pieces is [var only] ? only.Text : string.Concat(pieces.Select(piece => piece.Text));
        var file = setting.Reader.Read(new(name, text) { Options = options }, types, setting);
        file.CheckNesting();
        foreach (var passage in file.Passages) passage.Home = file;
        return file;
    }
}

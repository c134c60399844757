using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Sections;
using NerLsp.Corpus.Text;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Writing;

namespace NerLsp.Workspace.Reviewing;

/// <summary>The file that holds a text's annotation, as an editor or the disk has it.</summary>
/// <param name="Version">The editor's, or null if the file is not open there.</param>
internal sealed record StandoffText(string Path, string Text, int? Version);

/// <summary>Takes one version after another of a text that an editor has decoded. Not thread-safe.</summary>
/// <param name="path">Null for a text that is no file.</param>
internal sealed class DraftReader(string? path)
{
    private const char Undecodable = '\uFFFD';

    // Null while the text has no replacement character. The disk is asked once, not at each keystroke.
    private bool? _isGarbled;

    private readonly VersionReader _versions = new(keepsReadings: true);

    private string Name => path ?? "text";

    /// <summary>For a file that an editor will open unseen to apply an edit.</summary>
    public static SourceFile ReadClosedStandoff(string standoffPath)
    {
        var file = SourceFile.Read(FoundFile.Unnamed(standoffPath));
        return file.SurvivesAnEditor()
            ? file
            : throw new InputException(standoffPath, "the editor might change its mixed line ends; open it to go on");
    }

    /// <summary>The offset of the first character that the editor could not decode, if it opened the file wrongly.</summary>
    public int? GarbledAt(PiecedText text, CorpusConfig config)
    {
        var offset = text.FirstUndecodable;
        _isGarbled = offset < 0 ? null : _isGarbled ?? IsInAnotherEncoding(config);
        return _isGarbled == true ? offset : null;
    }

    /// <summary>Whether a text that could not be read was meant to be a corpus file.</summary>
    public bool ShowsCorpus(PiecedText text) => FormatTable.Recognize(Name, text) is var format
        && (format.HasInlineTags || format.ShowsAnnotation(Name, new FileContent(Name, text).Sample));

    public Func<TypeNames, AnnotatedFile> Open(PiecedText text, StandoffText? standoff, ReadingOptions options)
    {
        Limits.CheckText(Name, text);
        var format = FormatTable.Recognize(Name, text);

        // Edits that were planned for an empty file would damage the real one.
        if (standoff is null && format.StandoffOf(Name) is { } missing)
            throw new InputException(missing, "it has not been read yet");
        if (format.StandoffOf(Name) is not null && HasOtherLineEndsOnDisk(text.ToString()))
            throw new InputException(Name, "the editor has changed its line ends, so offsets would not fit the file on disk");

        var content = new FileContent(Name, text, format.StandoffOf(Name) is null ? null : standoff!.Text) { Options = options };
        return names => _versions.Read(format, content, names);
    }

    private bool HasOtherLineEndsOnDisk(string text)
    {
        if (!File.Exists(path)) return false;
        try
        {
            var saved = SourceFile.Read(FoundFile.Unnamed(path)).Text;
            return saved != text && saved.ReplaceLineEndings("\n") == text.ReplaceLineEndings("\n");
        }
        catch (InputException)
        {
            // It is in an encoding that only the editor knows.
            return false;
        }
    }

    /// <summary>False for a file that really holds the replacement character, as scraped text often does.</summary>
    private bool IsInAnotherEncoding(CorpusConfig config)
    {
        if (!File.Exists(path)) return false;

        var bytes = SourceFile.BytesOf(FoundFile.Unnamed(path));
        try
        {
            return !System.Text.Unicode.Utf8.IsValid(bytes)
                && !TextDecoder.Decode(path, bytes, config.Reading.Encoding).Text.Contains(Undecodable);
        }
        catch (InputException)
        {
            return true;
        }
    }
}

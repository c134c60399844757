namespace NerLsp.Corpus.Passages;

/// <summary>Reads a large file one section at a time, with the same result as reading it whole.</summary>
internal interface ISectionReader
{
    /// <summary>How much of the file's start it was chosen by.</summary>
    int HeadLength { get; }

    bool ReadsLike(ISectionReader other);

    /// <returns>A file that has an <see cref="AnnotatedFile.Outline"/>.</returns>
    AnnotatedFile Read(FileContent content, TypeNames types, SectionSetting setting);

    /// <summary>Equal for the censuses under which every section reads alike.</summary>
    /// <returns>Null if a file with this census must be read whole.</returns>
    string? ConventionsIn(Census whole);
}

/// <summary>What the sections of one file share, from version to version.</summary>
internal sealed class WholeFile
{
    /// <summary>That of the latest version. All that it has had lead to the same conventions.</summary>
    public Census Census { get; set; } = new();
}

/// <summary>The surroundings of one section.</summary>
internal sealed class SectionSetting(ISectionReader reader, WholeFile whole, bool isFirst)
{
    public ISectionReader Reader => reader;

    public WholeFile Whole => whole;

    public bool IsFirst => isFirst;
}

/// <summary>What must be known of a section to join it to the others.</summary>
/// <param name="StartsDocument">Its first passage does not go on from the section before.</param>
/// <param name="EndsDocument">Its last passage does not go on in the section after.</param>
/// <param name="EndsCleanly">No tag, sentence or other state of the reader runs over its end.</param>
internal sealed record SectionOutline(Census Census, bool StartsDocument, bool EndsDocument, bool EndsCleanly);

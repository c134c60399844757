using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <param name="Column">Counted among the columns that are read.</param>
/// <param name="Cell">Null for a cell that is to hold no entity.</param>
internal readonly record struct CellChange(int Column, string? Cell);

/// <summary>Where a format keeps the tags of a row.</summary>
internal interface IRowSyntax
{
    TagDialect Dialect { get; }

    /// <summary>How many columns of tags are read.</summary>
    int Columns { get; }

    /// <summary>Without their quotes. A row may leave out the last ones, or all.</summary>
    List<FileRange> CellsOf(TagRow row);

    /// <param name="changes">In the order of their columns.</param>
    IEnumerable<TextEdit> Write(TagRow row, IReadOnlyList<CellChange> changes);

    /// <summary>A type as it must stand in a cell.</summary>
    string Escape(string type) => type;
}

/// <summary>What a format that tags each token has read. <see cref="RowFile"/> does the rest for all of them.</summary>
/// <param name="Cells">Those that the rows have.</param>
/// <param name="ReadPart">Reads the lines of a sentence in the way that the whole file was read.</param>
internal sealed record RowReading(List<RowPassage> Passages, IRowSyntax Syntax, TagCache Cells, Func<string, RowReading> ReadPart)
{
    public IReadOnlyList<Loss> Losses { get; init; } = [];
    public IReadOnlyList<string> Notices { get; init; } = [];
    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>For a section: how it joins the others, and what the format has counted in it.</summary>
    public Func<SectionOutline>? Outline { get; init; }

    /// <summary>Null where the file has no parts of speech.</summary>
    public Func<TagRow, string?>? PartOfSpeechOf { get; init; }
}

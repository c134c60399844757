using System.Text;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>What a flag or the config says about how files are read. What it leaves open, each file has to show.</summary>
internal sealed record ReadingOptions
{
    public static ReadingOptions None { get; } = new();

    public FileFormat? Format { get; init; }

    /// <summary>For files that are not UTF-8 and have no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The layer to read, by name or by number from 1. Several, with commas between, are levels of nesting.</summary>
    public string? Column { get; init; }

    public Counting? Offsets { get; init; }

    /// <summary>The name of each label that files write as a number.</summary>
    public IReadOnlyDictionary<string, string>? Labels { get; init; }

    /// <summary>The name of the scheme that tags in rows must follow.</summary>
    public string? Scheme { get; init; }

    public ReadingOptions Over(ReadingOptions weaker) => new()
    {
        Format = Format ?? weaker.Format,
        Encoding = Encoding ?? weaker.Encoding,
        Column = Column ?? weaker.Column,
        Offsets = Offsets ?? weaker.Offsets,
        Labels = Labels ?? weaker.Labels,
        Scheme = Scheme ?? weaker.Scheme,
    };
}

/// <summary>How a user overrules each thing that a reader has decided, or supplies what it lacks.</summary>
internal static class Remedies
{
    public const string Column = "choose with --column, or \"column\" in nerlsp.json";
    public const string Offsets = "set the counting with --offsets, or \"offsets\" in nerlsp.json";
    public const string Labels =
        "its labels are numbers; give their names as \"labels\" in nerlsp.json, such as [\"O\", \"B-PER\", \"I-PER\"]";
}

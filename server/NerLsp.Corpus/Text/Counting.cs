namespace NerLsp.Corpus.Text;

internal enum OffsetUnit
{
    CodePoints,
    Utf16,
    Graphemes,
}

/// <summary>A way in which standoff files count the offsets of a text.</summary>
/// <param name="Name">As <c>--offsets</c> takes it.</param>
internal sealed record Counting(string Name, OffsetUnit Unit, bool HasInclusiveEnds = false)
{
    public static Counting CodePoints { get; } = new("code-points", OffsetUnit.CodePoints);
    public static Counting Utf16 { get; } = new("utf-16", OffsetUnit.Utf16);

    public static IReadOnlyList<Counting> All { get; } =
    [
        CodePoints,
        Utf16,
        new("graphemes", OffsetUnit.Graphemes),
        new("code-points-inclusive", OffsetUnit.CodePoints, HasInclusiveEnds: true),
        new("utf-16-inclusive", OffsetUnit.Utf16, HasInclusiveEnds: true),
    ];

    public static Counting? Named(string? name) => All.FirstOrDefault(counting => counting.Name == name);

    public string UnitName => Unit switch
    {
        OffsetUnit.CodePoints => "code points",
        OffsetUnit.Utf16 => "UTF-16 units",
        _ => "graphemes",
    };

    public override string ToString() => HasInclusiveEnds ? $"{UnitName} with inclusive ends" : UnitName;
}

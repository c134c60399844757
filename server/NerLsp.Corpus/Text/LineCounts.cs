namespace NerLsp.Corpus.Text;

/// <summary>What shows whether a text is hard-wrapped. The counts of its parts add up to those of the whole.</summary>
/// <param name="Joints">The line ends with text on both sides.</param>
/// <param name="Unfinished">Those of them that follow a full line in the middle of a sentence.</param>
internal readonly record struct LineCounts(int Lines, int Wide, int Joints, int Unfinished, int FullStops)
{
    private const int WidestWrap = 120;

    public HardWrap Wrap
    {
        get
        {
            var isProse = Lines <= 4 || FullStops * 10 >= Lines;
            return new(isProse, IsWrapped: isProse && Wide * 20 <= Lines && Unfinished * 3 >= Joints);
        }
    }

    private bool StartsWithText { get; init; }

    /// <summary>What its last line end would add, if text followed it.</summary>
    private (int Joints, int Unfinished) OpenJoint { get; init; }

    /// <param name="left">Of a text that ends with a line end.</param>
    public static LineCounts operator +(LineCounts left, LineCounts right)
    {
        var joint = right.StartsWithText ? left.OpenJoint : default;
        return new(
            left.Lines + right.Lines,
            left.Wide + right.Wide,
            left.Joints + right.Joints + joint.Joints,
            left.Unfinished + right.Unfinished + joint.Unfinished,
            left.FullStops + right.FullStops)
        {
            StartsWithText = left.StartsWithText,
            OpenJoint = right.OpenJoint,
        };
    }

    public static LineCounts Of(string text)
    {
        int lines = 0, wide = 0, joints = 0, unfinished = 0;
        bool? startsWithText = null;
        (int Joints, int Unfinished) before = default, after = default;
        foreach (var untrimmed in text.AsSpan().EnumerateLines())
        {
            var line = untrimmed.Trim();
            startsWithText ??= !line.IsEmpty;
            (before, after) = (after, default);
            if (line.IsEmpty) continue;
            lines++;
            if (HardWrap.IsWiderThan(line, WidestWrap)) wide++;
            joints += before.Joints;
            unfinished += before.Unfinished;
            after = (1, !HardWrap.EndsSentence(line) && HardWrap.IsWiderThan(line, HardWrap.ShortestFullLine) ? 1 : 0);
        }
        return new(lines, wide, joints, unfinished, text.AsSpan().Count('.') + text.AsSpan().Count('。'))
        {
            StartsWithText = startsWithText == true,
            OpenJoint = before,
        };
    }
}

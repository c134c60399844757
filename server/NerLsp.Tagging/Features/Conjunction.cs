using System.Globalization;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Features;

/// <summary>
/// A feature that joins several facts, written like <c>W-1 P0</c>: a letter and an offset for each. W is the word, L
/// its lower case, O its orthographic category, P its part of speech and R the pattern that it is in.
/// </summary>
internal sealed record Conjunction((char Kind, int Offset)[] Parts, ulong Name)
{
    private readonly sbyte _furthest = (sbyte)Parts.MaxBy(part => Math.Abs(part.Offset)).Offset;

    /// <returns>Null if the text is none.</returns>
    public static Conjunction? Parse(string? text)
    {
        var parts = new List<(char, int)>();
        foreach (var part in (text ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (!"WLOPR".Contains(part[0])
                || !int.TryParse(part.AsSpan(1), CultureInfo.InvariantCulture, out var offset)
                || offset is < -4 or > 4)
                return null;
            parts.Add((part[0], offset));
        }

        return parts.Count == 0 ? null : new([.. parts], Hashing.Of(text));
    }

    public Feature At(Sequence sequence, int item)
    {
        var hash = Name;
        foreach (var (kind, offset) in Parts)
        {
            var at = item + offset;
            hash = Hashing.Mix(hash, (uint)at >= sequence.Items.Length ? ulong.MaxValue : kind switch
            {
                'W' => sequence.Items[at].Hash,
                'L' => sequence.Items[at].LowerHash,
                'O' => (ulong)sequence.Items[at].Shape.Category,
                'P' => sequence.PartsOfSpeech?[at] ?? 0,
                _ => sequence.Patterns?[at] ?? 0,
            });
        }

        return new((uint)hash, 1, item, Template.Conjunction, _furthest, Parts[0].Kind, IsPair: false);
    }
}

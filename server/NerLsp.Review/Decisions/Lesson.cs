using System.Runtime.InteropServices;

namespace NerLsp.Review.Decisions;

/// <summary>A signal or a trait of a finding, under a hash of its name.</summary>
internal readonly record struct Cue(uint Key, float Value);

/// <summary>What the ranker knew of a finding, and what a person then said of it.</summary>
/// <param name="LogOdds">The finding's, before any teaching.</param>
internal sealed record Lesson(bool IsMistake, float LogOdds, Cue[] Cues)
{
    /// <summary>As commands and the log of decisions carry it: cues in Base64, after one that holds the rest.</summary>
    public string Pack()
    {
        Cue[] all = [new(IsMistake ? 1u : 0, LogOdds), .. Cues];
        return Convert.ToBase64String(MemoryMarshal.AsBytes(all.AsSpan()));
    }

    /// <returns>Null for anything that <see cref="Pack"/> did not write.</returns>
    public static Lesson? Unpack(string? packed)
    {
        var bytes = new byte[packed?.Length ?? 0];
        if (!Convert.TryFromBase64String(packed ?? "", bytes, out var length)) return null;
        var all = MemoryMarshal.Cast<byte, Cue>(bytes.AsSpan(0, length)).ToArray();
        return all is [var head, .. var cues] && Array.TrueForAll(all, cue => Math.Abs(cue.Value) < 1000)
            ? new(head.Key == 1, head.Value, cues)
            : null;
    }
}

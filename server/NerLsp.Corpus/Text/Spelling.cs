namespace NerLsp.Corpus.Text;

internal static class Spelling
{
    /// <summary>
    /// Whether at most <paramref name="slips"/> insertions, deletions, substitutions or swaps of neighbours
    /// turn one word into the other, ignoring case.
    /// </summary>
    public static bool IsWithin(ReadOnlySpan<char> left, ReadOnlySpan<char> right, int slips)
    {
        if (Math.Abs(left.Length - right.Length) > slips) return false;
        while (!left.IsEmpty && !right.IsEmpty && Same(left[0], right[0]))
        {
            left = left[1..];
            right = right[1..];
        }

        if (left.IsEmpty || right.IsEmpty) return true;
        if (slips == 0) return false;
        var swapped = left.Length > 1 && right.Length > 1 && Same(left[0], right[1]) && Same(left[1], right[0]);
        return IsWithin(left[1..], right[1..], slips - 1)
            || IsWithin(left[1..], right, slips - 1)
            || IsWithin(left, right[1..], slips - 1)
            || (swapped && IsWithin(left[2..], right[2..], slips - 1));
    }

    private static bool Same(char left, char right) => char.ToUpperInvariant(left) == char.ToUpperInvariant(right);
}

using System.Globalization;

namespace NerLsp.Corpus.Text;

internal static class Wordings
{
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The first few of some names, and how many more there are.</summary>
    public static string FirstOf(IReadOnlyList<string> names, int most) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" and {names.Count - most} more" : "");
}

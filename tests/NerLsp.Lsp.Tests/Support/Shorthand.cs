using System.Text.RegularExpressions;

namespace NerLsp.Lsp.Tests.Support;

internal static partial class Shorthand
{
    /// <summary>Turns <c>[LOC Huế]</c> into ENAMEX.</summary>
    public static string Expand(string text) => Opening().Replace(text, "<ENAMEX TYPE=\"$1\">").Replace("]", "</ENAMEX>");

    [GeneratedRegex(@"\[(\S+) ")]
    private static partial Regex Opening();
}

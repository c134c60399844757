using System.Text.RegularExpressions;

namespace NerLsp.Tagging.Languages;

internal static partial class LanguageCodes
{
    /// <summary>Whether this is a language tag, such as <c>vi</c> or <c>zh-Hant</c>.</summary>
    public static bool IsCode(string code) => CodePattern().IsMatch(code);

    /// <summary>A language tag without its script and region.</summary>
    public static string Primary(string code) => code.Split('-', '_')[0].ToLowerInvariant();

    [GeneratedRegex(@"^[A-Za-z]{2,3}([-_][A-Za-z0-9]+)*\z")]
    private static partial Regex CodePattern();
}

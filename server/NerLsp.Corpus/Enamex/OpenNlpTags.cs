using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>OpenNLP's tags are tokens, so each takes the space that keeps it apart from its entity.</summary>
internal static partial class OpenNlpTags
{
    public const string Closer = " <END>";

    private const string Name = "START";

    public static string Opener(string type) => $"<START:{type}> ";

    /// <param name="text">From a <c>&lt;</c> on.</param>
    /// <param name="followsSpace">A space that is text stands before it.</param>
    public static Tag? Read(ReadOnlySpan<char> text, bool followsSpace)
    {
        if (text.StartsWith("<END>"))
            return new(followsSpace ? Closer : "<END>", TagRole.Close) { Form = TagForm.OpenNlp, Name = Name, Family = Name };

        foreach (var match in Start().EnumerateMatches(text))
        {
            var written = text[..match.Length].ToString();
            var type = new FileRange(Math.Min("<START:".Length, written.IndexOf('>')), written.IndexOf('>'));
            return new(written, TagRole.Open)
            {
                Form = TagForm.OpenNlp,
                Name = Name,
                Family = Name,
                Type = type.IsEmpty ? TypeNames.Unnamed : type.In(written).ToString(),
                TypeValue = type,
            };
        }

        return null;
    }

    [GeneratedRegex(@"^<START(:[^\s<>]+)?> ?")]
    private static partial Regex Start();
}

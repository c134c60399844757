using System.Globalization;
using System.Text;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;

namespace NerLsp.Cli.Output;

/// <summary>Shows a change as a patch for <c>patch -p0</c>.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    /// <summary>If the number of lines changes, all from the first changed line to the last is shown as replaced.</summary>
    public static string Of(string path, string before, string after)
    {
        var lines = Compare(LinesOf(before), LinesOf(after));
        var isShown = new bool[lines.Count];
        foreach (var (index, _) in lines.Index().Where(pair => pair.Item.Sign != ' '))
            isShown.AsSpan(Math.Max(0, index - Context)..Math.Min(lines.Count, index + Context + 1)).Fill(true);

        // Without a tab after it, a name ends at its first space.
        var name = FileNames.WithSlashes(path) + (path.Contains(' ') ? "\t" : "");
        var patch = new StringBuilder($"--- {name}\n+++ {name}\n");
        var oldLine = 1;
        var newLine = 1;
        for (int start = 0, end; start < lines.Count; start = end)
        {
            end = Array.IndexOf(isShown, !isShown[start], start) is >= 0 and var next ? next : lines.Count;
            var run = lines[start..end];
            var oldCount = run.Count(line => line.Sign != '+');
            var newCount = run.Count(line => line.Sign != '-');
            if (isShown[start])
            {
                patch.Append(CultureInfo.InvariantCulture, $"@@ -{Range(oldLine, oldCount)} +{Range(newLine, newCount)} @@\n");
                foreach (var (sign, line) in run)
                    patch.Append(sign).Append(line).Append(line.EndsWith('\n') ? "" : "\n\\ No newline at end of file\n");
            }

            oldLine += oldCount;
            newLine += newCount;
        }

        return patch.ToString();
    }

    private static string Range(int first, int count) => $"{(count == 0 ? first - 1 : first)},{count}";

    private static List<string> LinesOf(string text)
    {
        var parts = text.Split('\n');
        return [.. parts[..^1].Select(line => $"{line}\n"), .. parts[^1..].Where(last => last.Length > 0)];
    }

    private static List<(char Sign, string Line)> Compare(List<string> before, List<string> after)
    {
        var (head, tail) = CommonEnds.Of(before, after, string.Equals);
        var going = before[head..^tail];
        var coming = after[head..^tail];
        var middle = going.Count == coming.Count
            ? going.Zip(coming).SelectMany(pair => LineByLine(pair.First, pair.Second))
            : Signed('-', going).Concat(Signed('+', coming));
        return [.. Signed(' ', before[..head]), .. middle, .. Signed(' ', before[^tail..])];

        static (char, string)[] LineByLine(string old, string fresh) => old == fresh ? [(' ', old)] : [('-', old), ('+', fresh)];

        static IEnumerable<(char, string)> Signed(char sign, List<string> lines) => lines.Select(line => (sign, line));
    }
}

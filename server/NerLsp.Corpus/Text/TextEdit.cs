using System.Text;

namespace NerLsp.Corpus.Text;

/// <summary>Replaces a range of a text. Edits that belong together are sorted and do not overlap.</summary>
internal readonly record struct TextEdit(FileRange Range, string NewText)
{
    private int Growth => NewText.Length - Range.Length;

    public TextEdit Shift(int distance) => this with { Range = Range.Shift(distance) };

    public static TextEdit Insert(int offset, string text) => new(FileRange.At(offset), text);

    public static TextEdit Delete(FileRange range) => new(range, "");

    public static string Apply(string text, IEnumerable<TextEdit> edits)
    {
        var result = new StringBuilder(text.Length);
        var copied = 0;
        foreach (var edit in edits)
        {
            result.Append(text, copied, edit.Range.Start - copied).Append(edit.NewText);
            copied = edit.Range.End;
        }

        return result.Append(text, copied, text.Length - copied).ToString();
    }

    /// <summary>The same edits, as one replacement for each of some sorted ranges that hold them all.</summary>
    public static List<TextEdit> Widen(string text, IReadOnlyList<TextEdit> edits, IEnumerable<FileRange> ranges)
    {
        var widened = new List<TextEdit>();
        var next = 0;
        foreach (var range in ranges)
        {
            var inside = new List<TextEdit>();
            for (; next < edits.Count && range.Contains(edits[next].Range); next++)
                inside.Add(edits[next].Shift(-range.Start));
            if (inside.Count > 0) widened.Add(new(range, Apply(range.In(text).ToString(), inside)));
        }

        return widened;
    }

    /// <summary>One set of edits that does what two do in turn.</summary>
    /// <param name="between">The text after <paramref name="first"/>, to which <paramref name="second"/> applies.</param>
    public static List<TextEdit> Compose(IReadOnlyList<TextEdit> first, string between, IReadOnlyList<TextEdit> second)
    {
        var written = new List<FileRange>();
        var growth = 0;
        foreach (var edit in first)
        {
            written.Add(new FileRange(0, edit.NewText.Length).Shift(edit.Range.Start + growth));
            growth += edit.Growth;
        }

        var stretches = written.Concat(second.Select(edit => edit.Range)).Joined();
        var rewritten = Widen(between, second, stretches).ToDictionary(edit => edit.Range, edit => edit.NewText);
        var composed = new List<TextEdit>();
        var next = 0;
        growth = 0;
        foreach (var stretch in stretches)
        {
            var start = stretch.Start - growth;
            for (; next < first.Count && stretch.Contains(written[next]); next++) growth += first[next].Growth;
            var newText = rewritten.GetValueOrDefault(stretch) ?? stretch.In(between).ToString();
            composed.Add(new(new(start, stretch.End - growth), newText));
        }

        return composed;
    }

    /// <summary>Sorts edits and joins those that touch, so that no client has to guess their order.</summary>
    public static List<TextEdit> Normalize(IEnumerable<TextEdit> edits)
    {
        var joined = new List<TextEdit>();
        foreach (var edit in edits.OrderBy(edit => edit.Range.Start).ThenBy(edit => edit.Range.End))
        {
            if (joined.Count > 0 && joined[^1].Range.End >= edit.Range.Start)
                joined[^1] = new(joined[^1].Range.Union(edit.Range), joined[^1].NewText + edit.NewText);
            else
                joined.Add(edit);
        }

        return joined;
    }
}

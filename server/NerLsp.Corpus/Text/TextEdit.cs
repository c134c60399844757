using System.Text;

namespace NerLsp.Corpus.Text;

/// <summary>Replaces a range of a text. Edits that belong together are sorted and do not overlap.</summary>
internal readonly record struct TextEdit(TextRange Range, string NewText)
{
    public static TextEdit Insert(int offset, string text) => new(TextRange.At(offset), text);

    public static TextEdit Delete(TextRange range) => new(range, "");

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

using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Cuts a line of a CoNLL file into cells, without copying it.</summary>
internal static class ConllCells
{
    /// <param name="atTabs">False cuts at each run of spaces and tabs, and so gives no empty cell.</param>
    public static void Split(string text, FileRange line, bool atTabs, List<FileRange> cells)
    {
        cells.Clear();
        var end = atTabs ? line.Start + line.In(text).TrimEnd().Length : line.End;
        var start = line.Start;
        for (var offset = start; offset <= end; offset++)
        {
            if (offset < end && text[offset] != '\t' && (atTabs || text[offset] != ' ')) continue;

            if (atTabs) cells.Add(new FileRange(start, offset).TrimmedIn(text));
            else if (offset > start) cells.Add(new(start, offset));
            start = offset + 1;
        }
    }

    /// <summary>The lines of a text, without their ends.</summary>
    public static IEnumerable<FileRange> LinesOf(string text)
    {
        var start = 0;
        while (text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var length)
        {
            yield return new(start, start + length);
            start += length + (text.AsSpan(start + length).StartsWith("\r\n") ? 2 : 1);
        }

        yield return new(start, text.Length);
    }
}

/// <summary>Parses each spelling of a tag once.</summary>
internal sealed class ConllTagCache
{
    private readonly Dictionary<string, ConllTag[]?>.AlternateLookup<ReadOnlySpan<char>> _parsed =
        new Dictionary<string, ConllTag[]?>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The tags that were met, as they are written.</summary>
    public IEnumerable<string> Spellings => _parsed.Dictionary.Where(pair => pair.Value is not null).Select(pair => pair.Key);

    /// <inheritdoc cref="ConllTag.Parse"/>
    public ConllTag[]? Parse(ReadOnlySpan<char> cell)
    {
        // Most cells of other columns cannot be tags, and would only fill the cache.
        if (!(cell is ['O'] or ['O', '+' or '|', ..] or [_, '-' or '_', _, ..])) return null;
        return _parsed.TryGetValue(cell, out var known) ? known : _parsed[cell] = ConllTag.Parse(cell.ToString());
    }
}

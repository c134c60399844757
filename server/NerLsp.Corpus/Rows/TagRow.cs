using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>A token with its tags.</summary>
/// <param name="Line">What stands for it in the file: a line of columns, a <c>word/TAG</c> or a JSON string.</param>
/// <param name="Token">Where the token stands in the file.</param>
/// <param name="Words">Where it stands in its passage. It is empty for a token that is a space.</param>
/// <param name="Tags">One for each level. Later levels may be missing.</param>
internal readonly record struct TagRow(FileRange Line, FileRange Token, TextRange Words, RowTag[] Tags)
{
    public bool HasUnknownTag => Array.Exists(Tags, tag => tag.IsUnknown);

    public RowTag TagAt(int level) => level < Tags.Length ? Tags[level] : RowTag.Outside;
}

/// <summary>The tags of one entity at one level.</summary>
/// <param name="Rows">Counted in the passage.</param>
internal readonly record struct TagRun(TokenRange Rows, int Level, string Type)
{
    public static void FindAll(TokenRange rows, int level, Func<int, RowTag> tagOf, List<TagRun> runs)
    {
        var before = RowTag.Outside;
        for (var row = rows.Start; row < rows.End; row++)
        {
            var tag = tagOf(row);
            if (tag.Continues(before)) runs[^1] = runs[^1] with { Rows = new(runs[^1].Rows.Start, row + 1) };
            else if (!tag.IsOutside) runs.Add(new(new(row, row + 1), level, tag.Type));
            before = tag;
        }
    }
}

internal sealed class RowEntity(TextRange span, string type) : Entity(span, type)
{
    /// <summary>Several, where more than one column has the same entity.</summary>
    public List<TagRun> Runs { get; } = [];
}

/// <param name="Lines">A part of the file that reads as this sentence alone, with its comments.</param>
/// <param name="Words">In its passage.</param>
internal readonly record struct RowSentence(FileRange Lines, TextRange Words);

/// <summary>A passage with the rows that it was read from.</summary>
/// <param name="Runs">By sentence, then by level, then by row.</param>
internal sealed record RowPassage(Passage Passage, List<TagRow> Rows, List<RowSentence> Sentences, List<TagRun> Runs)
{
    public IEnumerable<RowEntity> Entities => Passage.Entities.Concat(Passage.Crossing).Cast<RowEntity>();

    /// <summary>The rows whose tokens some words touch.</summary>
    public TokenRange RowsOf(TextRange span) =>
        new(Rows.FirstAtLeast(span.Start + 1, row => row.Words.End), Rows.FirstAtLeast(span.End, row => row.Words.Start));

    public Place PlaceOf(TokenRange rows) =>
        new(Passage, Rows[rows.Start].Words.Union(Rows[rows.End - 1].Words).TrimmedIn(Passage.Text));

    public RowSentence SentenceAt(int offset) => Sentences[Sentences.FirstAtLeast(offset, sentence => sentence.Words.End)];

    /// <summary>Whether a row starts a sentence, or is the one after the last.</summary>
    public bool IsSentenceEdge(int row) =>
        row <= 0 || row >= Rows.Count || SentenceAt(Rows[row].Words.Start).Words.Start > Rows[row - 1].Words.End;
}

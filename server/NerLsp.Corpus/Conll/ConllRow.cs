using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <param name="Token">Where the token stands in the file.</param>
/// <param name="Words">Where it stands in its passage. It is empty for a token that is a space.</param>
/// <param name="Tags">One for each level, outermost first. Inner levels may be missing.</param>
internal readonly record struct ConllRow(FileRange Line, FileRange Token, TextRange Words, ConllTag[] Tags)
{
    public ConllTag TagAt(int level) => level < Tags.Length ? Tags[level] : ConllTag.Outside;
}

/// <summary>The tags of one entity at one level.</summary>
/// <param name="Rows">Counted in the passage.</param>
internal readonly record struct TagRun(TokenRange Rows, int Level, string Type);

internal sealed class ConllEntity(TextRange span, string type) : Entity(span, type)
{
    /// <summary>Several, where more than one column has the same entity.</summary>
    public List<TagRun> Runs { get; } = [];
}

/// <param name="Lines">From the end of the sentence before it, so that its comments are included.</param>
/// <param name="Words">In its passage.</param>
internal readonly record struct ConllSentence(FileRange Lines, TextRange Words);

/// <summary>A passage with the rows that it was read from.</summary>
internal sealed record ConllPassage(Passage Passage, List<ConllRow> Rows, List<ConllSentence> Sentences)
{
    public IEnumerable<ConllEntity> Entities => Passage.Entities.Concat(Passage.Crossing).Cast<ConllEntity>();

    /// <summary>The rows whose tokens some words touch.</summary>
    public TokenRange RowsOf(TextRange span) =>
        new(Rows.FirstAtLeast(span.Start + 1, row => row.Words.End), Rows.FirstAtLeast(span.End, row => row.Words.Start));

    public ConllSentence SentenceAt(int offset) => Sentences[Sentences.FirstAtLeast(offset, sentence => sentence.Words.End)];
}

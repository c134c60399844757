using NerLsp.Corpus.Text;

namespace NerLsp.Review.Consistency;

/// <summary>An edge of an entity that lies inside a word.</summary>
/// <param name="Entity">The words of the entity.</param>
/// <param name="Word">The word that it cuts.</param>
internal readonly record struct WordCut(TextRange Entity, TextRange Word, bool IsAtStart)
{
    public int Offset => IsAtStart ? Entity.Start : Entity.End;

    /// <summary>The part of the word that the entity leaves out.</summary>
    public TextRange Leftover => IsAtStart ? new(Word.Start, Offset) : new(Offset, Word.End);

    public TextRange Widened => Entity.Union(Leftover);

    public static bool IsIn(string text, TextRange entity) =>
        WordEdges.IsInsideWord(text, entity.Start) || WordEdges.IsInsideWord(text, entity.End);

    public static IEnumerable<WordCut> In(string text, TextRange entity)
    {
        if (WordEdges.IsInsideWord(text, entity.Start))
            yield return new(entity, WordEdges.WordAround(text, entity.Start), IsAtStart: true);
        if (WordEdges.IsInsideWord(text, entity.End))
            yield return new(entity, WordEdges.WordAround(text, entity.End), IsAtStart: false);
    }

    /// <summary>The word with a bar at the edge.</summary>
    public string Show(string text) => $"{text[Word.Start..Offset]}|{text[Offset..Word.End]}";
}

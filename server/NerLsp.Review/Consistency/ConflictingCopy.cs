using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;

namespace NerLsp.Review.Consistency;

/// <summary>A sentence that stands elsewhere, in the file or its corpus, with other tags.</summary>
/// <param name="Words">The first words that the two tag differently.</param>
/// <param name="Change">It gives the sentence the tags of the other.</param>
internal sealed record ConflictingCopy(Place Words, AnnotationChange Change, double Confidence)
{
    private const int LeastWords = 4;

    /// <param name="wanted">The other's entities, counted from its start.</param>
    /// <returns>Null if the sentence is too short to tell, or the file cannot take those tags.</returns>
    public static ConflictingCopy? Of(AnnotatedFile file, Place sentence, IEnumerable<EntitySpan> wanted, double confidence)
    {
        if (!HasEnoughWords(sentence)) return null;
        var change = ChangeTo(
            sentence, [.. wanted.Select(tag => tag with { Range = tag.Range.Shift(sentence.Span.Start) })], file.Types);
        if (change is { Removed: [], Placed: [] }
            || !sentence.Span.Contains(change.Extent)
            || file.ObstacleTo(change) is not null)
            return null;
        return new(sentence with { Span = change.Subject?.Span ?? change.Placed[0].Span }, change, confidence);
    }

    /// <summary>Its message names the other's line, which an edit anywhere above it moves.</summary>
    /// <param name="other">Where the same words stand in the other.</param>
    public DoubtfulFault FaultIn(AnnotatedFile file, Location other)
    {
        var where = other.Path == file.Name
            ? $"line {other.Region.Line}"
            : $"{Excerpt.Of(FileNames.NameOf(other.Path))}:{other.Region.Line}";
        var here = Change.Subject is { } entity ? $"is {Excerpt.Of(entity.Type)}" : "has no tag";
        var there = Change.Placed.FirstOrDefault(placed => placed.Span.Overlaps(Words.Span)) switch
        {
            null => "has no tag",
            var wanted when wanted.Span == Words.Span => $"is {Excerpt.Of(wanted.TypeIn(file))}",
            var wanted => $"{ChangeTitles.Quote(Change, wanted)} is {Excerpt.Of(wanted.TypeIn(file))}",
        };
        var message = $"The same sentence is tagged otherwise at {where}: {Words.Quoted} {here} here, but {there} there";
        return new("conflicting-copy", file.Locate(Words), message, [(Change, $"Tag the sentence as at {where}")])
        {
            Words = Words,
            Other = other,
            Confidence = Confidence,
        };
    }

    private static bool HasEnoughWords(Place sentence)
    {
        var tokens = new List<TextRange>();
        Tokenizer.Split(sentence.Words, tokens);
        return tokens.Count(token => char.IsLetter(sentence.Words[token.Start])) >= LeastWords;
    }

    /// <summary>An entity that overlaps a wanted one becomes it, and so keeps its attributes.</summary>
    private static AnnotationChange ChangeTo(Place sentence, List<EntitySpan> wanted, TypeNames types)
    {
        var going = sentence.Passage.Overlapping(sentence.Span);
        going.RemoveAll(entity => wanted.RemoveAll(tag => tag.Range == entity.Span && types.AreSame(tag.Type, entity.Type)) > 0);
        var placed = new List<Placement>();
        foreach (var (span, type) in wanted)
        {
            var from = going.Find(entity => entity.Span == span)
                ?? going.Find(entity => entity.Span.Overlaps(span) && types.AreSame(entity.Type, type));
            if (from is not null) going.Remove(from);
            placed.Add(new(span, from is not null && types.AreSame(from.Type, type) ? null : type, from));
        }
        return new(sentence.Passage, going, placed);
    }
}

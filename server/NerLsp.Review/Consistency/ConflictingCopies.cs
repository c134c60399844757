using System.Runtime.InteropServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Consistency;

/// <summary>
/// Sentences that stand elsewhere, in the file or its corpus, with other tags. The rarer tagging is the one reported.
/// </summary>
/// <param name="elsewhere">The copies that other files have of a sentence, by its hash.</param>
internal sealed class ConflictingCopies(AnnotatedFile file, Func<ulong, IReadOnlyList<SentenceCopy>> elsewhere)
{
    private const int LeastWords = 4;

    private List<AnnotatedText> Documents => field ??= file.Documents();

    public List<DoubtfulFault> Find(Func<Passage, IEnumerable<TextRange>> sentencesOf)
    {
        var faults = new List<DoubtfulFault>();
        foreach (var (hash, places) in Repeated(sentencesOf))
        {
            var own = (from place in places
                       let copy = SentenceCopy.Of(Documents[place.Passage.Number], place.Span, file.Types)
                       where copy is not null
                       select (Place: place, Copy: copy)).ToList();
            var taggings = own.Select(found => found.Copy).Concat(elsewhere(hash))
                .GroupBy(copy => copy.Signature)
                .Select(alike =>
                    alike.MinBy(
                        copy => copy.Document.Name, StringComparer.Ordinal)! with
                    { Count = alike.Sum(copy => copy.Count) })
                .OrderByDescending(tagging => tagging.Count)
                .ThenBy(tagging => tagging.Signature)
                .ToList();
            if (taggings.Count < 2 || !HasEnoughWords(places[0])) continue;

            foreach (var (place, copy) in own)
            {
                var rival = taggings.First(tagging => tagging.Signature != copy.Signature);
                var alike = taggings.First(tagging => tagging.Signature == copy.Signature).Count;
                if (rival.Count >= alike && FaultOf(place, rival, alike) is { } fault) faults.Add(fault);
            }
        }

        return faults;
    }

    private static bool HasEnoughWords(Place sentence)
    {
        var tokens = new List<TextRange>();
        Tokenizer.Split(sentence.Words, tokens);
        return tokens.Count(token => char.IsLetter(sentence.Words[token.Start])) >= LeastWords;
    }

    /// <summary>The places of each sentence that stands more than once.</summary>
    private Dictionary<ulong, List<Place>> Repeated(Func<Passage, IEnumerable<TextRange>> sentencesOf)
    {
        var takesAll = SentenceCopy.AreAllAnnotated(
            file.Passages.Count(passage => passage.Entities.Count > 0), file.Passages.Count);
        var first = new Dictionary<ulong, Place>();
        var repeated = new Dictionary<ulong, List<Place>>();
        foreach (var passage in file.Passages.Where(passage => takesAll || passage.Entities.Count > 0))
        {
            foreach (var range in sentencesOf(passage))
            {
                if (range.Length < SentenceCopy.LeastLength) continue;
                var place = new Place(passage, range);
                var hash = Hashing.Of(place.Words);
                if (!first.TryAdd(hash, place))
                    (CollectionsMarshal.GetValueRefOrAddDefault(repeated, hash, out _) ??= [first[hash]]).Add(place);
                else if (elsewhere(hash).Count > 0) repeated[hash] = [place];
            }
        }

        return repeated;
    }

    private DoubtfulFault? FaultOf(Place sentence, SentenceCopy rival, int alike)
    {
        var change = ChangeTo(sentence, rival.Tags.ConvertAll(tag => tag with { Range = tag.Range.Shift(sentence.Span.Start) }));
        if (change is { Removed: [], Placed: [] }
            || !sentence.Span.Contains(change.Extent)
            || file.ObstacleTo(change) is not null)
            return null;

        var words = sentence with { Span = change.Subject?.Span ?? change.Placed[0].Span };
        var other = new Location(
            rival.Document.Name, rival.Document.Locate(words.Span.Shift(rival.Range.Start - sentence.Span.Start)));
        var where = other.Path == file.Name
            ? $"line {other.Region.Line}"
            : $"{Excerpt.Of(FileNames.NameOf(other.Path))}:{other.Region.Line}";
        var here = change.Subject is { } entity ? $"is {Excerpt.Of(entity.Type)}" : "has no tag";
        var there = change.Placed.FirstOrDefault(placed => placed.Span.Overlaps(words.Span)) switch
        {
            null => "has no tag",
            var wanted when wanted.Span == words.Span => $"is {Excerpt.Of(wanted.TypeIn(file))}",
            var wanted => $"{ChangeTitles.Quote(change, wanted)} is {Excerpt.Of(wanted.TypeIn(file))}",
        };
        var message = $"The same sentence is tagged otherwise at {where}: {words.Quoted} {here} here, but {there} there";
        return new("conflicting-copy", file.Locate(words), message, [(change, $"Tag the sentence as at {where}")])
        {
            Words = words,
            Other = other,
            Confidence = (double)rival.Count / (rival.Count + alike),
        };
    }

    /// <summary>An entity that overlaps a wanted one becomes it, and so keeps its attributes.</summary>
    private AnnotationChange ChangeTo(Place sentence, List<EntitySpan> wanted)
    {
        var going = sentence.Passage.Overlapping(sentence.Span);
        going.RemoveAll(
            entity => wanted.RemoveAll(tag => tag.Range == entity.Span && file.Types.AreSame(tag.Type, entity.Type)) > 0);

        var placed = new List<Placement>();
        foreach (var (span, type) in wanted)
        {
            var from = going.Find(entity => entity.Span == span)
                ?? going.Find(entity => entity.Span.Overlaps(span) && file.Types.AreSame(entity.Type, type));
            if (from is not null) going.Remove(from);
            placed.Add(new(span, from is not null && file.Types.AreSame(from.Type, type) ? null : type, from));
        }

        return new(sentence.Passage, going, placed);
    }
}

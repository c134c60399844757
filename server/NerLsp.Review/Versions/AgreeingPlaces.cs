using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;

namespace NerLsp.Review.Versions;

/// <summary>
/// Finds the places that treat some words in one way. An editor asks at each key, and a name may have thousands of places,
/// so they are kept in order until one of them changes. Thread-safe.
/// </summary>
internal sealed class AgreeingPlaces
{
    private const int MostKept = 2000;

    private readonly Dictionary<(ulong Phrase, Treatment Treatment), Places> _known = [];

    /// <summary>Those in the same document come first, and then the others by the names of their files.</summary>
    public IEnumerable<Location> Of(JudgedFile file, IndexedSentence sentence, TokenRange tokens, Treatment treatment)
    {
        if (tokens.Length > Phrase.MaxLength) return [];
        var (_, own, elsewhere) = PlacesOf(file.Sources, sentence.WordsOf(tokens), treatment);
        var inDocument = own.Where(found => found.Place.Sentence.Owner == sentence.Owner && found.Standing.Own == treatment);
        var inFile = own.Where(found => found.Place.Sentence.Owner != sentence.Owner && found.Standing.Shared == treatment);
        var earlier = elsewhere.TakeWhile(IsBeforeTheFile);
        return inDocument.Select(Locate)
            .Concat(earlier.Select(LocateSaved))
            .Concat(inFile.Select(Locate))
            .Concat(elsewhere.SkipWhile(IsBeforeTheFile).Select(LocateSaved))
            .OfType<Location>();

        bool IsBeforeTheFile((SavedSentence Sentence, Occurrence) found) =>
            string.CompareOrdinal(found.Sentence.Place.Document.Name, file.File.Name) < 0;

        Location? Locate((Occurrence Place, Standing) found) =>
            file.PlaceOf((KeptSentence)found.Place.Sentence) is { } whole
                ? file.Locate(whole with { Span = Tokenizer.RangeOf(whole.Words, found.Place.Tokens).Shift(whole.Span.Start) })
                : null;

        static Location? LocateSaved((SavedSentence Sentence, Occurrence Place) found) =>
            found.Sentence.Locate(found.Place.Tokens);
    }

    private Places PlacesOf(EvidenceSources sources, ReadOnlySpan<uint> phrase, Treatment treatment)
    {
        var key = (Phrase.HashOf(phrase), treatment);
        var stamp = (sources.Own.StampOf(phrase), sources.Corpus, sources.Corpus?.Index.Mark);
        lock (_known)
        {
            if (_known.TryGetValue(key, out var known) && known.Stamp == stamp) return known;
            if (_known.Count >= MostKept) _known.Clear();
            var own = sources.Own.PlacesOf(phrase)
                .Select(place => (Place: place, place.Standing))
                .Where(found => found.Standing.Own == treatment || found.Standing.Shared == treatment)
                .OrderBy(found => (((KeptSentence)found.Place.Sentence).Position, found.Place.Tokens.Start));
            var elsewhere = (sources.Corpus?.Index.PlacesOf(phrase, sources.Corpus.Value.OwnKey) ?? [])
                .Where(found => found.Place.Standing.Shared == treatment)
                .OrderBy(found => found.Sentence.Place.Document.Name, StringComparer.Ordinal)
                .ThenBy(
                    found => (found.Sentence.Place.Document.Number, found.Sentence.Place.Range.Start, found.Place.Tokens.Start));
            return _known[key] = new(stamp, [.. own], [.. elsewhere]);
        }
    }

    private sealed record Places(
        (int Own, Witnesses? Corpus, int? Mark) Stamp,
        (Occurrence Place, Standing Standing)[] Own,
        (SavedSentence Sentence, Occurrence Place)[] Elsewhere);
}

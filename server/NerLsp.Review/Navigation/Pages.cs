using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Navigation;

/// <summary>A file's sentences, in pages that are quick to draw. No change of tags moves their edges.</summary>
internal sealed class Pages
{
    private const int PageLength = 12_000;
    private readonly List<List<Place>> _pages = [];

    private readonly AnnotatedFile _file;

    public Pages(FileReview review)
    {
        _file = review.File;
        var filled = PageLength;
        foreach (var passage in review.File.Passages)
        {
            foreach (var sentence in review.Reading.SentencesOf(passage))
            {
                if (filled >= PageLength)
                {
                    _pages.Add([]);
                    filled = 0;
                }

                _pages[^1].Add(new(passage, sentence));
                filled += sentence.Length;
            }
        }
    }

    public int Count => _pages.Count;

    public IReadOnlyList<Place> SentencesOn(int page) => _pages[page];

    /// <summary>One stretch of text for each passage on a page.</summary>
    public IEnumerable<Place> StretchesOn(int page) =>
        _pages[page].GroupBy(
            sentence => sentence.Passage,
            (passage, sentences) => new Place(passage, sentences.Select(sentence => sentence.Span).Hull()));

    /// <summary>The page on which some words start.</summary>
    public int NumberOf(Place place) => Math.Max(0, _pages.FindLastIndex(page => !_file.StartsBefore(place, page[0])));

    /// <summary>The sentence in which some words start, and then the others in one direction.</summary>
    public IEnumerable<Place> SentencesFrom(Place place, bool isForward)
    {
        var all = _pages.SelectMany(page => page).ToList();
        var here = Math.Max(0, all.FindLastIndex(sentence => !_file.StartsBefore(place, sentence)));
        return isForward ? all.Skip(here) : all.Take(here + 1).Reverse();
    }
}

using System.Collections.Concurrent;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Consistency;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Review.Ranking;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Versions;

/// <summary>
/// One version of a file with its sentences weighed. Any thread may read it. Its evidence is that of the latest version,
/// so answers about an overtaken one may be out of date, but never fail.
/// </summary>
internal sealed class JudgedFile(
    FileSurvey survey,
    KeptSection[] sections,
    EvidenceSources sources,
    TagCounts counts,
    TagHabits habits,
    AgreeingPlaces agreeing,
    SentenceReaders readers)
{
    private readonly ConcurrentDictionary<Passage, JudgedPassage?> _passages = new(concurrencyLevel: 1, capacity: 8);
    private readonly (DocumentPlace First, UntaggedRun AfterLast)[] _places = PlacesOf(sections);

    public AnnotatedFile File => survey.File;

    public FileSurvey Survey => survey;

    public IReadOnlyList<KeptSection> Sections => sections;

    public EvidenceSources Sources => sources;

    /// <summary>Those of the file and its corpus.</summary>
    public TagCounts Counts => counts;

    public TagHabits Habits => habits;

    public AgreeingPlaces Agreeing => agreeing;

    public SentenceReaders Readers => readers;

    public FileReading Reading => field ??= new(passage => Of(passage)?.Reading, passage => KeptOf(passage).Ranges);

    public IEnumerable<KeptPassage> Passages => sections.SelectMany(section => section.Passages);

    /// <summary>Some document has no model, so that only its markup is checked.</summary>
    public bool HasUnjudged => survey.ModelsOfLanguage.Values.Contains(null);

    /// <summary>The model that reads most of the file.</summary>
    public Model? Model =>
        survey.Models.Take(2).Count() < 2
            ? survey.Models.FirstOrDefault()?.Main
            : Passages.Where(passage => passage.Traits.Reader is not null)
                .GroupBy(passage => passage.Traits.Reader!)
                .MaxBy(read => read.Sum(passage => passage.Sentences.Length))!
                .Key.Models.Main;

    /// <returns>Null where no model reads it.</returns>
    public JudgedPassage? Of(Passage passage) => _passages.GetOrAdd(passage, _ => Unkept(File.SectionOf(passage), passage));

    /// <summary>The same for a pass over a whole section, which must not keep what it has looked at.</summary>
    public JudgedPassage? Unkept(int section, Passage passage)
    {
        var kept = sections[section].Passages[passage.Number];
        if (kept.Traits.Reader is null) return null;
        var place = passage.Number == 0 ? _places[section].First : StartOf(kept);
        var isLast = passage.Number == sections[section].Passages.Length - 1;
        return new(passage, kept, place with { After = isLast ? _places[section].AfterLast : default }, sources);
    }

    public KeptPassage KeptOf(Passage passage) => sections[File.SectionOf(passage)].Passages[passage.Number];

    /// <summary>All that the findings of a section take from the sentences of the others.</summary>
    public (DocumentPlace First, UntaggedRun AfterLast) PlaceOf(int section) => _places[section];

    /// <returns>Null if an edit has overtaken this version there.</returns>
    public Place? PlaceOf(KeptSentence sentence)
    {
        var (passage, number) = (sentence.Passage, sentence.Number);
        var isHere = sections.ElementAtOrDefault(passage.Section.Position) == passage.Section
            && passage.Sentences.ElementAtOrDefault(number) == sentence;
        return isHere ? new(passage.Passage, passage.Ranges[number]) : null;
    }

    public Location Locate(Place place) => new(File.Name, Region.Of(File.Lines, File.Locate(place)));

    private static DocumentPlace StartOf(KeptPassage passage) =>
        new(passage.Sentences.FirstOrDefault()?.Hash ?? 0, FirstSentence: 0, Before: default, After: default);

    private static (DocumentPlace First, UntaggedRun AfterLast)[] PlacesOf(KeptSection[] sections)
    {
        var places = new (DocumentPlace First, UntaggedRun AfterLast)[sections.Length];
        for (var number = 0; number < sections.Length; number++)
        {
            if (sections[number].Passages is not [var first, ..]) continue;
            places[number].First = StartOf(first);
            if (!sections[number].Continues) continue;
            var previous = sections[number - 1].Passages[^1];
            var place = previous.Number == 0 ? places[number - 1].First : StartOf(previous);
            var before = IsRanked(previous) ? previous.Runs.Trailing.Then(place.Before) : default;
            places[number].First = place with
            {
                FirstSentence = place.FirstSentence + previous.Sentences.Length,
                Before = before,
            };
        }
        for (var number = sections.Length - 1; number > 0; number--)
        {
            if (sections[number] is not { Continues: true, Passages: [var next, .. var rest] } || !IsRanked(next)) continue;
            places[number - 1].AfterLast = next.Runs.Leading.Then(rest.Length == 0 ? places[number].AfterLast : default);
        }
        return places;

        static bool IsRanked(KeptPassage passage) => passage.Traits.Reader?.Judge.Ranker is not null;
    }
}

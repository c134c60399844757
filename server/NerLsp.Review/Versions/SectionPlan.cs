using System.Runtime.InteropServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Versions;

/// <summary>A section that has to be split into sentences anew.</summary>
/// <param name="Partners">For each passage, the one of the last version whose place it takes, if any.</param>
internal sealed record SectionPlan(KeptSection Section, DocumentTraits[] Traits, KeptPassage?[] Partners);

/// <summary>
/// Tells which sections of the last version hold for a new one. A section goes if it was edited, or if the document that
/// runs through it has other traits now.
/// </summary>
internal sealed class SectionPlanner(
    FileSurvey survey, Func<JudgingModels, SentenceReader> readerOf, TypeNames names, Func<int> newOwner)
{
    private readonly bool _isIndexed = survey.Models.Any();
    private readonly Dictionary<JudgingModels, SentenceReader> _readers = new(ReferenceEqualityComparer.Instance);

    public KeptSection[] Sections { get; } = new KeptSection[survey.Sections.Length];

    public List<SectionPlan> Plans { get; } = [];

    /// <summary>Those of the last version that this one lacks.</summary>
    public List<KeptSection> Gone { get; } = [];

    /// <param name="haveInnerTraitsChanged">What the documents inside a section take from the file may be otherwise now.</param>
    public void Plan(KeptSection[] earlier, bool haveInnerTraitsChanged)
    {
        var unclaimed = earlier.ToDictionary(section => section.Survey);
        var same = Array.ConvertAll(survey.Sections, section => unclaimed.Remove(section, out var known) ? known : null);
        Gone.AddRange(unclaimed.Values.OrderBy(section => section.Position));
        var edited = survey.Sections.Where((_, number) => same[number] is null).SelectMany(section => section.Passages);
        var partners = new Queue<KeptPassage?>(Pair([.. Gone.SelectMany(section => section.Passages)], [.. edited]));

        var lastOwner = 0;
        for (var number = 0; number < Sections.Length; number++)
        {
            if (same[number] is { } known && !haveInnerTraitsChanged && Holds(known, number, lastOwner))
            {
                Sections[number] = known;
                lastOwner = known.Passages.LastOrDefault()?.Traits.Owner ?? lastOwner;
                continue;
            }
            if (same[number] is { } outdated) Gone.Add(outdated);
            var section = Sections[number] = new(survey.Sections[number], survey.Continues(number));
            var plan = new SectionPlan(
                section,
                new DocumentTraits[section.Passages.Length],
                [.. section.Passages.Select((_, passage) => same[number]?.Passages[passage] ?? partners.Dequeue())]);
            for (var passage = 0; passage < plan.Traits.Length; passage++)
            {
                if (passage > 0 || !section.Continues)
                    lastOwner = plan.Partners[passage] is { StartsDocument: true } partner ? partner.Traits.Owner : newOwner();
                plan.Traits[passage] = TraitsOf(number, passage, lastOwner);
            }
            Plans.Add(plan);
        }
        for (var number = 0; number < Sections.Length; number++) Sections[number].Position = number;
    }

    /// <summary>Those that are alike at both ends find each other, and the rest go in order.</summary>
    private static KeptPassage?[] Pair(List<KeptPassage> gone, List<PassageSurvey> come)
    {
        var (_, tail) = CommonEnds.Of(gone, come, (old, fresh) => old.Survey.Fingerprint == fresh.Fingerprint);
        var partners = new KeptPassage?[come.Count];
        for (var index = 0; index < Math.Min(gone.Count, come.Count) - tail; index++) partners[index] = gone[index];
        for (var back = 1; back <= tail; back++) partners[^back] = gone[^back];
        return partners;
    }

    private bool Holds(KeptSection known, int number, int lastOwner)
    {
        if (known.Continues != survey.Continues(number)) return false;
        if (known.Passages is not [var first, ..]) return true;
        var last = known.Passages[^1];
        return first.Traits == TraitsOf(number, 0, known.Continues ? lastOwner : first.Traits.Owner)
            && (last.Number == 0 || last.Traits == TraitsOf(number, last.Number, last.Traits.Owner));
    }

    private DocumentTraits TraitsOf(int section, int passage, int owner)
    {
        var facts = survey.FactsOf(section, passage);
        var reader = survey.ModelsOf(facts) is { } models
            ? CollectionsMarshal.GetValueRefOrAddDefault(_readers, models, out _) ??= readerOf(models)
            : null;
        return new(owner, facts.IsAnnotated, facts.HasEntities, facts.Lines.Wrap, reader, names, _isIndexed);
    }
}

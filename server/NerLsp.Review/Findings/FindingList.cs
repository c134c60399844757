using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Consistency;
using NerLsp.Review.Ranking;
using NerLsp.Review.Versions;

namespace NerLsp.Review.Findings;

/// <summary>
/// The findings of one version of a file, in its order. They are kept by section, so that a keystroke makes anew only
/// those of the sections that it concerns, and gives a place in the file only to those that are looked at.
/// </summary>
internal sealed class FindingList : IReadOnlyList<Finding>
{
    private const int LeastSectionsForThreads = 8;

    private readonly JudgedFile _judged;
    private readonly FileRules _rules;
    private readonly (TagHabits Habits, int Stamp) _habits;
    private readonly Entry?[] _entries;
    private readonly Finding?[]?[] _placed;

    /// <param name="earlier">Those of another version of the file, or of the same one.</param>
    /// <param name="only">The sections to look at, if not all.</param>
    public FindingList(JudgedFile judged, ReviewOptions options, FindingList? earlier, Range? only = null)
    {
        _judged = judged;
        _rules = FileRules.Of(judged, options);
        _habits = (judged.Habits, judged.Habits.Stamp);
        _entries = new Entry?[judged.Sections.Count];
        _placed = new Finding?[]?[_entries.Length];

        var known = (earlier?._rules == _rules ? earlier._entries : []).OfType<Entry>()
            .ToDictionary(entry => entry.Basis.Section);
        var outdated = new List<(int Number, Basis Basis)>();
        var (first, count) = (only ?? ..).GetOffsetAndLength(_entries.Length);
        for (var number = first; number < first + count; number++)
        {
            var entry = known.GetValueOrDefault(judged.Sections[number]);
            var basis = BasisOf(number, options, earlier?._habits == _habits ? entry?.Basis.HabitsVerdict : null);
            if (entry?.Basis == basis) _entries[number] = entry;
            else outdated.Add((number, basis));
        }
        Cores.For(
            outdated.Count,
            index => _entries[outdated[index].Number] = new(outdated[index].Basis, new(judged, outdated[index].Number, options)),
            LeastSectionsForThreads);
        Count = _entries.Sum(entry => entry?.Findings.InOrder.Length ?? 0);
    }

    public int Count { get; }

    private List<Finding> All => field ??= [.. Enumerable.Range(0, _entries.Length).SelectMany(InSection)];

    public Finding this[int index] => All[index];

    public IEnumerator<Finding> GetEnumerator() => All.GetEnumerator();

    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();

    public IEnumerable<Finding> InSection(int section) =>
        Enumerable.Range(0, _entries[section]?.Findings.InOrder.Length ?? 0).Select(index => Placed(section, index));

    public IEnumerable<Finding> In(Passage passage) =>
        InSection(_judged.File.SectionOf(passage)).Where(finding => finding.Place.Passage == passage);

    public IEnumerable<Finding> Touching(FileRange range)
    {
        var first = _judged.File.SectionAt(range.Start - 1);
        var sections = Enumerable.Range(first, _judged.File.SectionAt(range.End) - first + 1);
        return sections.SelectMany(InSection).Where(finding => finding.Range.Touches(range));
    }

    /// <summary>For a test that does not look at a finding's range.</summary>
    public bool Exists(Predicate<Finding> holds) =>
        Array.Exists(_entries, entry => Array.Exists(entry?.Findings.InOrder ?? [], holds));

    /// <summary>At most so many, still in the order of the file. Of equally confident ones, the earlier are taken.</summary>
    public List<Finding> MostConfident(int count)
    {
        if (Count <= count) return All;
        var surest = new PriorityQueue<(int Section, int Index), (double Confidence, long Earliness)>(count);
        for (var section = 0; section < _entries.Length; section++)
        {
            foreach (var (confidence, index) in _entries[section]?.Findings.SurestFirst ?? [])
            {
                var rank = (confidence, -(((long)section << 32) + index));
                if (surest.Count < count) surest.Enqueue((section, index), rank);
                else if (surest.TryPeek(out _, out var least) && confidence > least.Confidence)
                    surest.DequeueEnqueue((section, index), rank);
                else break;
            }
        }
        var inOrder = surest.UnorderedItems.Select(item => item.Element).Order();
        return [.. inOrder.Select(place => Placed(place.Section, place.Index))];
    }

    private Finding Placed(int section, int index)
    {
        var findings = _entries[section]!.Findings;
        lock (_placed)
        {
            var placed = _placed[section] ??= new Finding?[findings.InOrder.Length];
            return placed[index] ??= findings.Placed(index, _judged, _judged.File.StartOfSection(section));
        }
    }

    private Basis BasisOf(int number, ReviewOptions options, ulong? knownVerdict)
    {
        var section = _judged.Sections[number];
        var (first, afterLast) = _judged.PlaceOf(number);

        // Only what a review has taught depends on where a sentence stands in its document.
        if (options.Teaching is null) first = first with { Document = 0, FirstSentence = 0 };
        var verdict = section.Survey.OddTags.IsEmpty ? 0 : knownVerdict ?? _judged.Habits.VerdictOn(section.Survey.OddTags);
        return new(section, section.Stamp, first, afterLast, verdict);
    }

    private sealed record Entry(Basis Basis, SectionFindings Findings);

    /// <summary>All that a section's findings rest on, apart from the <see cref="FileRules"/>.</summary>
    private readonly record struct Basis(
        KeptSection Section, int Stamp, DocumentPlace First, UntaggedRun AfterLast, ulong HabitsVerdict);

    /// <summary>What all findings of a file rest on.</summary>
    /// <param name="Types">For each type of the models, how it is spelt and whether the tags speak against it.</param>
    private sealed record FileRules(ReviewOptions Options, bool IsFlat, string Types)
    {
        public static FileRules Of(JudgedFile judged, ReviewOptions options)
        {
            var types = judged.Survey.Models.SelectMany(models => models.Main.Types)
                .Select(type => $"{judged.File.SpellingOf(type)} {judged.Counts.SpeakAgainst(options.Types.KeyOf(type))}");
            return new(options, judged.Counts.SpeakAgainstNesting(), string.Join('\n', types));
        }
    }
}

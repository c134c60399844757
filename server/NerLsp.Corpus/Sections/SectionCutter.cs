using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Sections;

/// <summary>
/// Makes sections of a text's pieces, and reads only those that an earlier version lacks. A piece that does not end
/// cleanly shares its section with the next. All are read again only when one of the file's conventions flips.
/// </summary>
internal sealed class SectionCutter
{
    private const int LeastForThreads = 8;

    private readonly FileContent _content;
    private readonly IReadOnlyList<TextPiece> _pieces;
    private readonly TypeNames _types;
    private readonly SectionCut _cut;
    private readonly Dictionary<TextPiece, Section> _startingWith;

    private SectionCutter(FileContent content, TypeNames types, SectionCut cut, IReadOnlyList<Section> known)
    {
        _content = content;
        _pieces = content.Pieces.Pieces;
        _types = types;
        _cut = cut;
        _startingWith = known.ToDictionary(section => section.Pieces[0]);
    }

    /// <param name="earlier">Any version of the file.</param>
    /// <param name="keepsReadings">See <see cref="SectionCut.KeepsReadings"/>.</param>
    /// <exception cref="InputException">The content is not in this format, or is past a limit.</exception>
    public static AnnotatedFile Read(
        FileFormat format, FileContent content, TypeNames types, AnnotatedFile? earlier, bool keepsReadings)
    {
        var last = earlier is SectionedFile sectioned
            && (earlier.Format, earlier.Name, earlier.Content.Options) == (format, content.Name, content.Options)
                ? sectioned
                : null;
        try
        {
            if (content.Pieces.Pieces.Count > 1 && InSections(format, content, types, last, keepsReadings) is { } file)
                return file;
        }
        catch (InputException)
        {
            // Reading the whole says at which line.
        }
        return format.Read(content, types);
    }

    private static SectionedFile? InSections(
        FileFormat format, FileContent content, TypeNames types, SectionedFile? last, bool keepsReadings)
    {
        var reader = last is not null && HasSameHead(last, content.Pieces)
            ? last.Cut.Reader
            : format.SectionReaderFor(content, types);
        if (reader is null) return null;
        if (last is not null && !reader.ReadsLike(last.Cut.Reader)) last = null;

        var guess = last?.Cut.Census ?? FirstCensus(content, types, reader);
        var reused = last is not null && last.Types == types && last.Cut.KeepsReadings == keepsReadings ? last : null;
        var cut = new SectionCut(reader, reused?.Cut.Whole ?? new() { Census = guess }, guess, keepsReadings);
        var sections = new SectionCutter(content, types, cut, reused?.Sections ?? []).Sections();
        var census = reused is not null && HaveSameCensus(reused.Sections, sections) ? guess : CensusOf(sections);
        if (reader.ConventionsIn(census) is not { } conventions) return null;

        if (census != guess && !(conventions == reader.ConventionsIn(guess) && ExcuseAlike(census, guess, types)))
        {
            cut = cut with { Whole = new() { Census = census } };
            sections = new SectionCutter(content, types, cut, known: []).Sections();
            census = CensusOf(sections);
        }
        cut.Whole.Census = census;
        return Array.TrueForAll(sections, section => section.HasText)
            ? new(format, content, types, sections, cut with { Census = census })
            : null;
    }

    private static bool HasSameHead(SectionedFile last, PiecedText text)
    {
        var (same, _) = CommonEnds.Of(last.Content.Pieces.Pieces, text.Pieces, ReferenceEquals);
        return text.StartOf(same) >= last.Cut.Reader.HeadLength;
    }

    /// <summary>The first piece mostly has the conventions of the whole, and then nothing is read twice.</summary>
    private static Census FirstCensus(FileContent content, TypeNames types, ISectionReader reader) =>
        new Section([content.Pieces.Pieces[0]], content, types, new(reader, new(), isFirst: true), isKept: false).Outline!.Census;

    private static Census CensusOf(Section[] sections) => Census.Sum(sections.Select(section => section.Outline!.Census));

    private static bool HaveSameCensus(IReadOnlyList<Section> before, Section[] after) =>
        before.Count == after.Length
        && before.Zip(after)
        .All(pair => pair.First == pair.Second || pair.First.Outline!.Census.IsLike(pair.Second.Outline!.Census));

    private static bool ExcuseAlike(Census one, Census other, TypeNames types) =>
        TypeUses.ExcusedIn(one, types).SequenceEqual(TypeUses.ExcusedIn(other, types));

    private Section[] Sections()
    {
        ReadNewPiecesAtOnce();
        var sections = new List<Section>(_pieces.Count);
        for (var first = 0; first < _pieces.Count;)
        {
            var section = SectionAt(first);
            first += section.Pieces.Count;

            // Only the last one can be blank.
            if (!section.HasText && sections.Count > 0)
                sections[^1] = Read(first - section.Pieces.Count - sections[^1].Pieces.Count, first);
            else
                sections.Add(section);
        }
        return [.. sections];
    }

    /// <summary>Nearly every piece is a section, so they are read side by side before that is known.</summary>
    private void ReadNewPiecesAtOnce()
    {
        if (_startingWith.Count > 0 || _pieces.Count < LeastForThreads) return;
        var sections = new Section[_pieces.Count];
        Cores.For(sections.Length, number => sections[number] = Read(number, number + 1));
        foreach (var section in sections) _startingWith[section.Pieces[0]] = section;
    }

    private Section SectionAt(int first)
    {
        var section = _startingWith.TryGetValue(_pieces[first], out var known) && StandsAt(known, first)
            ? known
            : Read(first, first + 1);
        while (first + section.Pieces.Count < _pieces.Count && !(section.HasText && section.Outline!.EndsCleanly))
        {
            // Doubling keeps an endless comment linear, and a long section that was edited is most likely as long again.
            var end = Math.Min(_pieces.Count, first + 2 * section.Pieces.Count);
            while (section.Pieces.Count > 1
                && _startingWith.Count > 0
                && end < _pieces.Count
                && !_startingWith.ContainsKey(_pieces[end]))
                end++;
            section = Read(first, end);
        }
        return section;
    }

    private bool StandsAt(Section section, int first)
    {
        if (section.Setting!.IsFirst != (first == 0) || first + section.Pieces.Count > _pieces.Count) return false;
        for (var number = 1; number < section.Pieces.Count; number++)
        {
            if (section.Pieces[number] != _pieces[first + number]) return false;
        }
        return true;
    }

    private Section Read(int first, int end) =>
        new(
            [.. Enumerable.Range(first, end - first).Select(number => _pieces[number])],
            _content,
            _types,
            new(_cut.Reader, _cut.Whole, isFirst: first == 0),
            _cut.KeepsReadings);
}

using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Consistency;
using NerLsp.Review.Evidence;
using NerLsp.Review.Versions;

namespace NerLsp.Review.Findings;

/// <summary>The findings of one section, with ranges that count from its start. They hold wherever it moves.</summary>
internal sealed class SectionFindings
{
    private readonly Dictionary<Finding, (ConflictingCopy Copy, KeptSentence Rival, int SentenceStart)> _rivalsInFile =
        new(ReferenceEqualityComparer.Instance);

    private readonly AnnotatedFile _file;
    private readonly ReviewOptions _options;

    public SectionFindings(JudgedFile judged, int number, ReviewOptions options)
    {
        var section = judged.Sections[number];
        _file = section.Survey.Section.File;
        _options = options;
        var findings = _file.Faults.Select(FindingOf).ToList();
        if (!section.Survey.OddTags.IsEmpty)
            findings.AddRange(new HabitFaults(_file, judged.Habits).Find().Where(Stands).Select(FindingOf));
        foreach (var sentence in section.Sentences.Where(sentence => sentence.Rival is not null))
            AddCopy(judged, sentence, findings);

        var doubts = new ModelFindings(_file, judged.Counts, options);
        foreach (var kept in section.Passages)
        {
            if (!Array.Exists(kept.Sentences, sentence => sentence.Judgement.Candidates.Count > 0)) continue;
            var passage = _file.Passages[kept.Number];
            findings.AddRange(
                doubts.InSentences(passage, judged.Unkept(number, passage)!, Enumerable.Range(0, kept.Sentences.Length)));
        }
        InOrder = [.. findings.Where(finding => finding.Severity != Severity.Off).OrderBy(finding => finding.Range.Start)];
        SurestFirst =
            [.. InOrder.Select((finding, index) => (finding.Confidence, index)).OrderByDescending(entry => entry.Confidence)];
    }

    public Finding[] InOrder { get; }

    /// <summary>The indexes of <see cref="InOrder"/>.</summary>
    public (double Confidence, int Index)[] SurestFirst { get; }

    /// <summary>A finding as it stands in one version of the file.</summary>
    public Finding Placed(int index, JudgedFile judged, int start)
    {
        var finding = InOrder[index];
        if (_rivalsInFile.TryGetValue(finding, out var entry) && judged.PlaceOf(entry.Rival) is { } rival)
            finding = finding with
            {
                Fault = entry.Copy.FaultIn(_file, LocationIn(judged, rival, entry.Copy, entry.SentenceStart)),
            };
        return start == 0 ? finding : finding with { Range = finding.Range.Shift(start) };
    }

    private static Location LocationIn(JudgedFile judged, Place rival, ConflictingCopy copy, int sentenceStart) =>
        judged.Locate(rival with { Span = copy.Words.Span.Shift(rival.Span.Start - sentenceStart) });

    private bool Stands(DoubtfulFault fault) =>
        _options.Dismissed is not { Count: > 0 } dismissed || !dismissed.Contains(fault.DismissalIn(_file));

    private void AddCopy(JudgedFile judged, KeptSentence sentence, List<Finding> findings)
    {
        var (inFile, elsewhere, confidence) = sentence.Rival!;
        var own = new Place(_file.Passages[sentence.Passage.Number], sentence.Passage.Ranges[sentence.Number]);
        var rival = inFile is null ? null : judged.PlaceOf(inFile);
        if ((elsewhere?.Tags ?? rival?.Passage.SpansStartingIn(rival.Value.Span)) is not { } wanted) return;
        if (ConflictingCopy.Of(_file, own, wanted, confidence) is not { } copy) return;

        var other = elsewhere is null
            ? LocationIn(judged, rival!.Value, copy, own.Span.Start)
            : new(
                elsewhere.Document.Name,
                elsewhere.Document.Locate(copy.Words.Span.Shift(elsewhere.Range.Start - own.Span.Start)));
        if (copy.FaultIn(_file, other) is var fault && !Stands(fault)) return;
        findings.Add(FindingOf(fault));
        if (inFile is not null) _rivalsInFile[findings[^1]] = (copy, inFile, own.Span.Start);
    }

    private Finding FindingOf(Fault fault)
    {
        var (passage, span) = fault.Words ?? _file.PlacesIn(fault.Range).Last();
        if (span.IsEmpty)
            span = span.Start < passage.Text.Length
                ? new(span.Start, span.Start + 1)
                : new(Math.Max(0, span.Start - 1), span.Start);
        var kind = FindingKind.Of(fault.Code);
        return new(kind, fault.Range, new(passage, span), (fault as DoubtfulFault)?.Confidence ?? 1)
        {
            Fault = fault,
            Severity = _options.SeverityOf(kind, fault.IsMild ? Severity.Warning : kind.Severity),
        };
    }
}

using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Auditing;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Judging;

namespace NerLsp.Review;

/// <summary>One version of a file, with its findings. The editor and the command line both read this, from any thread.</summary>
internal sealed class DocumentReview
{
    private readonly ModelView? _view;
    private readonly ReviewOptions _options;
    private readonly List<JudgedSentence> _judged = [];
    private readonly DocumentEvidence? _evidence;
    private LineMap? _lines;

    public DocumentReview(
        EnamexDocument document, ModelView? view, ReviewOptions options, Func<TextRange, double>? secondOpinion = null)
    {
        (Document, _view, _options) = (document, view, options);
        var faults = document.Faults.Select(fault => new MarkupFinding(document, view, fault)).ToList();
        List<Finding> findings = [.. faults];
        if (view is not null)
        {
            var underRepair = faults.Select(fault => fault.Intended?.Span)
                .OfType<TextRange>()
                .OrderBy(span => span.Start)
                .ToList();
            _judged = TagOverlay.Judge(document, view, underRepair);
            _evidence = new(_judged, view.Judge.Phrases, options.Index, options.Path);
            findings.AddRange(ModelFindings.In(document, view, _judged, _evidence, options, secondOpinion));
        }

        var isUntagged = !document.HasEntityTags;
        foreach (var finding in findings)
        {
            var severity = options.Severities?.GetValueOrDefault(finding.Kind.Code, finding.Kind.Severity)
                ?? finding.Kind.Severity;
            finding.Severity = (isUntagged || finding.IsForeign) && severity != Severity.Off ? Severity.Hint : severity;
        }

        Findings = [.. findings.Where(finding => finding.Severity != Severity.Off).OrderBy(finding => finding.Range.Start)];
    }

    public EnamexDocument Document { get; }

    /// <summary>Null where only the markup is checked.</summary>
    public ModelView? View => _view;

    public string Text => Document.Source;

    public LineMap Lines => _lines ??= new(Text);

    /// <summary>In text order.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The plain text that a finding is about. For a fault in a tag it is the character beside the tag.</summary>
    public TextRange PlainRangeOf(Finding finding)
    {
        var (start, end) = (Document.Plain.ToPlain(finding.Range.Start), Document.Plain.ToPlain(finding.Range.End));
        return start < end ? new(start, end)
            : start < Document.Plain.Text.Length ? new(start, start + 1)
            : new(Math.Max(0, start - 1), start);
    }

    /// <summary>The preferred fix first.</summary>
    public IReadOnlyList<Fix> FixesFor(Finding finding) => [.. Safe(finding.Proposals())];

    /// <summary>The fix that may be applied with nobody looking, if there is one.</summary>
    public Fix? AutomaticFixFor(Finding finding) =>
        Safe(finding.Proposals().Where(fix => fix is { NeedsPerson: false })).FirstOrDefault();

    public IReadOnlyList<Fix> RefactoringsAt(TextRange selection) => [.. Safe(Refactorings.At(Document, _view, selection))];

    /// <returns>The review of the file with its confident fixes applied, and their number.</returns>
    public (DocumentReview Review, int Count) WithConfidentFixes() => WholeFileFix.Apply(this, _options.FixConfidence);

    public Fix? FixAll() =>
        WithConfidentFixes() is (var repaired, > 0) && MarkupDiff.Between(Document, repaired.Document) is [_, ..] edits
            ? new("Apply all confident fixes", edits)
            : null;

    /// <summary>
    /// One edit for each place where the model sees the same mistake, however unsure it is there. A person who picks among
    /// the edits can never take an opening tag without its closing one.
    /// </summary>
    /// <param name="mistake">A <see cref="ModelFinding.Mistake"/>, from this file or another.</param>
    public (Fix Fix, int Count)? FixEvery(string mistake)
    {
        var everything = new DocumentReview(Document, _view, _options with { MinConfidence = 0 });
        var fixes = WholeFileFix.Apart(
            everything.Findings.OfType<ModelFinding>()
                .Where(finding => finding.Mistake == mistake)
                .Select(everything.AutomaticFixFor)
                .OfType<Fix>());
        var all = new Fix(fixes.Count > 0 ? fixes[0].Title : "", [.. fixes.SelectMany(fix => fix.Edits)]);
        return EditGuard.IsSafe(Document, all.Edits)
            ? (all with { Edits = fixes.ConvertAll(fix => fix.AsOneEdit(Text)) }, fixes.Count)
            : null;
    }

    /// <summary>The dismissals whose words stand at an offset, whether or not the model still doubts them.</summary>
    public IEnumerable<Dismissal> DismissalsAt(int offset)
    {
        var plain = Document.Plain.ToPlain(offset);
        if (_options.Dismissed is not { Count: > 0 } dismissed || _view?.SentenceAt(plain) is not { } sentence) return [];
        var tokens = sentence.Reading.Tokens;
        var token = Array.FindLastIndex(tokens, range => range.Start <= plain - sentence.Range.Start);
        var here = dismissed.Select(dismissal => dismissal.Text.Count(' ') + 1)
            .Distinct()
            .SelectMany(
                length => Enumerable.Range(token - length + 1, length), (length, start) => (Start: start, End: start + length))
            .Where(words => words.Start >= 0 && words.End <= tokens.Length)
            .Select(words => Dismissal.Of(sentence.Memo.Text, tokens, new(words.Start, words.End), tagged: null))
            .ToHashSet();
        return dismissed.Where(dismissal => here.Contains(dismissal with { Tagged = null }));
    }

    public EntityDescription? Describe(int offset) => EntityDescriptions.At(Document, _view, offset);

    /// <summary>
    /// The model's reasons for the entity at an offset, and how other places tag its words. It takes a few milliseconds.
    /// </summary>
    public EntityBackground? Explain(int offset) =>
        _view is null ? null : EntityBackground.At(Document, _view, _evidence!, offset);

    public void AddTo(AuditSummary summary)
    {
        if (_view is not null) summary.Add(_view, _judged);
    }

    /// <summary>The review of the same plain text under other tags, which needs no decoding.</summary>
    public DocumentReview WithOtherTags(EnamexDocument document) => new(document, _view, _options);

    /// <summary>
    /// This review's findings, each with the mean of its confidence and that of another model's review of the same text.
    /// </summary>
    public DocumentReview WithSecondOpinion(DocumentReview other)
    {
        var doubts = new float[Document.Plain.Text.Length];
        foreach (var finding in other.Findings.OfType<ModelFinding>())
        {
            var range = other.PlainRangeOf(finding);
            foreach (ref var doubt in doubts.AsSpan(range.Start..range.End)) doubt = Math.Max(doubt, (float)finding.Confidence);
        }

        return new(Document, _view, _options, range => doubts[range.Start..range.End].Max());
    }

    private IEnumerable<Fix> Safe(IEnumerable<Fix?> fixes) =>
        fixes.OfType<Fix>().Where(fix => EditGuard.IsSafe(Document, fix.Edits));
}

using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Formats;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;

namespace NerLsp.Review;

/// <summary>
/// Reviews one version of a file after another. Each is parsed whole, which takes a few milliseconds a megabyte and
/// makes an edited file equal a freshly opened one. Only sentences that the last version lacked are decoded.
/// Not thread-safe.
/// </summary>
internal sealed class DocumentReviewer
{
    private readonly ReviewOptions _options;
    private readonly SentenceJudge? _judge;
    private readonly Dictionary<Model, Tagger> _taggers = new(ReferenceEqualityComparer.Instance);
    private Dictionary<string, SentenceMemo> _known = [];
    private Dictionary<string, SentenceMemo> _spare = [];

    public DocumentReviewer(ReviewOptions options)
    {
        (_options, Names) = (options, options.CreateTypeNames());
        if (options.Model is { } model) _judge = new(new(model.Calibration), new(model, Names));
    }

    public TypeNames Names { get; }

    public int SentencesDecoded { get; private set; }

    public DocumentReview Review(string text) => Review(EnamexDocument.Parse(text, Names));

    /// <param name="path">In place of that of the options, for a reviewer that serves many files.</param>
    public DocumentReview Review(EnamexDocument document, string? path = null) =>
        new(document, ViewOf(document.Plain, document.Plain.Breaks), _options with { Path = path ?? _options.Path });

    /// <summary>Reviews a document of another format by way of ENAMEX. The review's plain text is the document's.</summary>
    public DocumentReview Review(AnnotatedText annotated, Action<Loss> report, string? path = null)
    {
        var document = EnamexDocument.Parse(EnamexFormat.Write(annotated, report), Names);
        Limits.CheckDepth(annotated.Name, document);
        return new(document, ViewOf(document.Plain, annotated.Breaks), _options with { Path = path ?? _options.Path });
    }

    private Tagger TaggerOf(Model model) => _taggers.TryGetValue(model, out var known) ? known : _taggers[model] = new(model);

    private SentenceMemo Read(ReadOnlySpan<char> sentence, Model model)
    {
        if (_options.FoldModels is { } folds && TaggerOf(model).HashOf(sentence) is var hash && model.HasSeen(hash))
            model = folds.FirstOrDefault(other => !other.HasSeen(hash)) ?? model;
        return new(sentence.ToString(), TaggerOf(model).Read(sentence), model);
    }

    private ModelView? ViewOf(PlainText plain, IReadOnlyList<int> breaks)
    {
        if (_options.Model is not { } model) return null;
        var ranges = TaggerOf(model).SentencesOf(plain.Text, breaks);
        var sentences = new ReadSentence[ranges.Count];
        var known = _known.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var index = 0; index < sentences.Length; index++)
        {
            var text = ranges[index].In(plain.Text);
            if (!known.TryGetValue(text, out var memo))
            {
                memo = Read(text, model);
                _known[memo.Text] = memo;
                SentencesDecoded++;
            }

            _spare[memo.Text] = memo;
            sentences[index] = new(ranges[index], memo);
        }

        (_known, _spare) = (_spare, _known);
        _spare.Clear();
        return new(model, _judge!, sentences);
    }
}

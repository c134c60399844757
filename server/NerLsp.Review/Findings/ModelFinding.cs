using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;
using NerLsp.Review.Fixes;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Findings;

/// <summary>A place where the model, or the rest of the corpus, would tag differently.</summary>
internal sealed class ModelFinding : Finding
{
    private readonly EnamexDocument _document;
    private readonly ModelView _view;
    private readonly ReadSentence _sentence;
    private readonly DocumentEvidence _evidence;
    private readonly GivenTags _tags;
    private readonly TagChange _change;

    public ModelFinding(
        EnamexDocument document,
        ModelView view,
        DocumentEvidence evidence,
        int sentence,
        Verdict verdict,
        GivenTags tags,
        double confidence)
    {
        (_document, _view, _sentence, _tags) = (document, view, view.Sentences[sentence], tags);
        (_evidence, Subject) = (evidence, evidence.At(sentence, verdict.Subject));
        (Verdict, Confidence, _change) = (verdict, confidence, ChangeFor(verdict.Correction));
        (Kind, Range) = ChangeWording.Classify(document, _change);
        if (verdict.IsInconsistency) Kind = FindingKind.InconsistentEntity;
    }

    public override FindingKind Kind { get; }

    public override TextRange Range { get; }

    public override double Confidence { get; }

    public override string Message => (Verdict.IsInconsistency
        ? ChangeWording.Inconsistency(_document, _change, Verdict.Votes)
        : ChangeWording.Complaint(_document, _change)) + $" ({Percent.Format(Confidence)})";

    public Verdict Verdict { get; }

    /// <summary>The words whose other places speak for or against the fix.</summary>
    public Occurrence Subject { get; }

    public Precedents Usage => _evidence.PrecedentsOf(Subject);

    /// <summary>The types that are tagged or proposed here, as the model spells them.</summary>
    public IEnumerable<string> Types =>
        Verdict.Correction.Removed.Concat(Verdict.Correction.Added).Select(mention => _view.Model.Types[mention.Type]).Distinct();

    /// <summary>What to store when a person says that the annotation is right.</summary>
    public Dismissal Dismissal => field ??= Verdict.Correction.Removed is [var tagged, ..]
        ? Dismissal.Of(_sentence.Memo.Text, _sentence.Reading.Tokens, tagged.Tokens, _view.Judge.Types.Keys[tagged.Type])
        : Dismissal.Of(_sentence.Memo.Text, _sentence.Reading.Tokens, Verdict.Correction.Added[0].Tokens, tagged: null);

    /// <summary>What the preferred fix teaches, if a person accepts it. A dismissal teaches the reverse.</summary>
    public Decision Acceptance =>
        new(_sentence.Memo.Text, SpansOf(Verdict.Correction.ApplyTo(_tags.Mentions) ?? _tags.Mentions), SpansOf(_tags.Mentions));

    /// <summary>Equal for findings that make the same change to the same words, wherever they stand.</summary>
    public string Mistake => $"{Describe(Verdict.Correction.Removed)} → {Describe(Verdict.Correction.Added)}";

    /// <summary>The places that tag the words as the fix would, if most do.</summary>
    public override IEnumerable<Location> Precedents(LineMap lines) => !Verdict.HasMajority ? [] : Usage.Others(Subject)
        .Where(place => place.Treatment == Verdict.Proposed)
        .Select(place => place.File?.Locate(place.Sentence, place.Tokens)
            ?? new(null, Region.Of(lines, _document.Plain.ToSource(_view.Sentences[place.Sentence].SpanOf(place.Tokens)))));

    /// <summary>False where the model's entity would cross the document's structure, which shows that it is wrong.</summary>
    public bool CanBeFixed => TagEditor.CanApply(_document, _change);

    /// <summary>Whether the fix would bring in a type or a nesting that the annotators seem not to use.</summary>
    public bool GoesAgainst(TagCounts counts)
    {
        var (correction, keys) = (Verdict.Correction, _view.Judge.Types.Keys);
        if (!_document.Types.IsDeclared && correction.Added.Any(added => counts.SpeakAgainst(keys[added.Type]))) return true;
        return counts.SpeakAgainstNesting() && correction.ApplyTo(_tags.Mentions) is { } corrected
            && correction.Added.Any(added => corrected.Exists(other => other != added && other.Tokens.Overlaps(added.Tokens)));
    }

    public override IEnumerable<Fix?> Proposals() => Verdict.Disagreement.Alternatives
        .Select(ChangeFor)
        .Prepend(_change)
        .Select((change, rank) => Fix.Of(ChangeWording.Title(_document, change), _document, change) is { } fix
            ? fix with { NeedsPerson = rank > 0 }
            : null);

    /// <summary>A new mention takes over the tags of an old one where it can, so that their attributes survive.</summary>
    private TagChange ChangeFor(Correction correction)
    {
        var leaving = correction.Removed.ToList();
        var heirs = new Dictionary<Mention, Mention>();
        Inherit((old, added) => old.Tokens == added.Tokens);
        Inherit((old, added) => old.Type == added.Type && old.Tokens.Overlaps(added.Tokens));
        Inherit((old, added) => old.Tokens.Overlaps(added.Tokens));
        return new([.. leaving.Select(EntityOf)], [.. correction.Added.Select(Place)]);

        void Inherit(Func<Mention, Mention, bool> matches)
        {
            foreach (var added in correction.Added)
            {
                if (heirs.ContainsKey(added) || leaving.FindIndex(old => matches(old, added)) is not (>= 0 and var index))
                    continue;
                heirs[added] = leaving[index];
                leaving.RemoveAt(index);
            }
        }

        Placement Place(Mention added)
        {
            var type = _view.Model.Types[added.Type];
            if (!heirs.TryGetValue(added, out var old)) return new(_sentence.SpanOf(added), type);
            var entity = EntityOf(old);
            return new(
                old.Tokens == added.Tokens ? entity.Span : _sentence.SpanOf(added), old.Type == added.Type ? null : type, entity);
        }
    }

    private List<EntitySpan> SpansOf(List<Mention> mentions) =>
        mentions.ConvertAll(mention => new EntitySpan(mention.Tokens, _view.Judge.Types.Keys[mention.Type]));

    private string Describe(Mention[] mentions) => mentions.Length == 0 ? "no tag" : string.Join(", ", mentions.Select(mention =>
    {
        var words = Dismissal.Of(_sentence.Memo.Text, _sentence.Reading.Tokens, mention.Tokens, tagged: null).Text;
        return $"\"{words}\" {_view.Judge.Types.Keys[mention.Type]}";
    }));

    private Entity EntityOf(Mention mention) =>
        _document.Overlapping(_sentence.SpanOf(mention)).First(entity => _view.MentionOf(entity, _sentence) == mention);
}

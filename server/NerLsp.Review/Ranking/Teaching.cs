using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using NerLsp.Corpus.Text;
using NerLsp.Crf.Training;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Review.Signals;
using NerLsp.Tagging.Tokens;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Ranking;

/// <summary>
/// What a review has shown of one corpus's habits of error: a small regularised correction to the log-odds of each finding.
/// It is fitted anew on all decisions, so taking one back leaves no trace.
/// </summary>
internal sealed class Teaching
{
    // The variances of the weights before any decision.
    private const double SignalVariance = 0.007;
    private const double TraitVariance = 0.35;

    // In log-odds, for giving the same words the tag that a person gave them unprompted, or took from them.
    private const double SameWordsWeight = 1;

    // However the other decisions went, a name that a person has tagged gains this much at its other mentions.
    private const double LeastGainOfATaggedName = 0.2;

    private const int Passes = 12;

    private static readonly uint[] TaggedKeys = KeysOfSignals(isTagged: true);
    private static readonly uint[] UntaggedKeys = KeysOfSignals(isTagged: false);
    private static readonly HashSet<uint> SignalKeys = [.. TaggedKeys, .. UntaggedKeys];

    private readonly Dictionary<uint, double> _weights = [];
    private readonly HashSet<uint> _vouchedFor = [];
    private readonly Dictionary<uint, (double Weight, uint Sentence)> _ofHandMadeTags = [];
    private readonly float[] _ofTaggedSignals;
    private readonly float[] _ofUntaggedSignals;

    public Teaching(IReadOnlyList<Decision> decisions)
    {
        foreach (var decision in decisions) NoteWords(decision);
        Fit([.. decisions.Select(decision => decision.Lesson).OfType<Lesson>()]);
        _ofTaggedSignals = Array.ConvertAll(TaggedKeys, key => (float)_weights.GetValueOrDefault(key));
        _ofUntaggedSignals = Array.ConvertAll(UntaggedKeys, key => (float)_weights.GetValueOrDefault(key));
    }

    /// <summary>What accepting a finding teaches.</summary>
    /// <param name="confidence">Before any teaching.</param>
    public static Lesson LessonOf(Doubt doubt, double confidence)
    {
        var keys = doubt.Candidate.Correction.ChangesATag ? TaggedKeys : UntaggedKeys;
        uint[] traits = [.. Traits.InSentence(doubt), Traits.OfDocument(doubt), Traits.OfStretch(doubt)];
        return new(
            IsMistake: true,
            (float)LogisticRegression.Logit(confidence),
            [
                .. keys.Zip(doubt.Candidate.Cues, (key, value) => new Cue(key, value)),
                .. traits.Select(key => new Cue(key, 1)),
            ]);
    }

    public double Adjust(Doubt doubt, double confidence)
    {
        var signals = doubt.Candidate.Cues;
        var ofSignals = doubt.Candidate.Correction.ChangesATag ? _ofTaggedSignals : _ofUntaggedSignals;
        var shift = _weights.GetValueOrDefault(Traits.OfDocument(doubt)) + _weights.GetValueOrDefault(Traits.OfStretch(doubt));
        if (signals.Length > 0) shift += TensorPrimitives.Dot(signals, ofSignals);

        var isVouchedFor = false;
        foreach (var trait in Traits.InSentence(doubt))
        {
            // A key can slip too, so a tag is no evidence for itself.
            if (_ofHandMadeTags.TryGetValue(trait, out var made) && made.Sentence != doubt.Sentence.Hash) shift += made.Weight;
            shift += _weights.GetValueOrDefault(trait);
            isVouchedFor |= _vouchedFor.Contains(trait);
        }

        // The mentions that nobody has reached yet must not outvote the one that a person has tagged.
        if (isVouchedFor && doubt.Candidate.Correction.Kind == CorrectionKind.Insert)
        {
            if (signals.Length == 0) confidence = Math.Max(confidence, doubt.EntityProbability);
            shift = Math.Max(shift, LeastGainOfATaggedName);
        }

        return LogisticRegression.Sigmoid(LogisticRegression.Logit(confidence) + shift);
    }

    private static uint[] KeysOfSignals(bool isTagged) =>
        Array.ConvertAll(SignalTable.All, signal => Traits.Of(signal.Name, isTagged ? 1u : 0));

    private static double VarianceOf(Cue cue) => SignalKeys.Contains(cue.Key) ? SignalVariance : TraitVariance;

    /// <summary>The latest word on a name counts.</summary>
    private void NoteWords(Decision decision)
    {
        var tokens = new List<TextRange>();
        Tokenizer.Split(decision.Sentence, tokens);
        var words = tokens.Select(token => (uint)Hashing.Of(WordForm.Of(token.In(decision.Sentence)))).ToArray();
        foreach (var tag in decision.Wrong.Except(decision.Right)) Note(tag, isRight: false);
        foreach (var tag in decision.Right.Except(decision.Wrong)) Note(tag, isRight: true);

        void Note(TokenTag tag, bool isRight)
        {
            if (tag.Tokens.IsEmpty || !new TokenRange(0, words.Length).Contains(tag.Tokens)) return;
            var name = Phrase.HashOf(words.AsSpan(tag.Tokens.Start..tag.Tokens.End));
            var adding = Traits.Adding(name, tag.Type);
            if (!isRight) _vouchedFor.Remove(adding);
            else if (decision.Lesson is not { IsMistake: false }) _vouchedFor.Add(adding);

            // A lesson has these among its cues.
            if (decision.Lesson is not null) return;
            var weight = isRight ? SameWordsWeight : -SameWordsWeight;
            var sentence = (uint)Phrase.HashOf(words);
            _ofHandMadeTags[adding] = (weight, sentence);
            _ofHandMadeTags[Traits.Removing(name, tag.Type)] = (-weight, sentence);
        }
    }

    /// <summary>Dual coordinate ascent: each lesson pulls on its own cues, by as much as it is still mispredicted.</summary>
    private void Fit(List<Lesson> lessons)
    {
        var pulls = new double[lessons.Count];
        var reaches = lessons.ConvertAll(lesson => lesson.Cues.Sum(cue => VarianceOf(cue) * cue.Value * cue.Value));
        for (var pass = 0; pass < Passes; pass++)
        {
            foreach (var (index, lesson) in lessons.Index())
            {
                double logOdds = lesson.LogOdds;
                foreach (var cue in lesson.Cues) logOdds += cue.Value * _weights.GetValueOrDefault(cue.Key);

                // A quarter bounds the slope of the sigmoid, so that no step overshoots.
                var error = (lesson.IsMistake ? 1 : 0) - LogisticRegression.Sigmoid(logOdds);
                var step = (error - pulls[index]) / (1 + reaches[index] / 4);
                pulls[index] += step;
                foreach (var cue in lesson.Cues)
                    CollectionsMarshal.GetValueRefOrAddDefault(_weights, cue.Key, out _) += step * VarianceOf(cue) * cue.Value;
            }
        }
    }
}

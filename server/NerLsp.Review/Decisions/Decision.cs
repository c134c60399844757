using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Decisions;

/// <summary>A person's choice between two annotations of a sentence, which differ only in the span that was decided on.</summary>
/// <param name="Right">Types are keys, so that any model of the corpus can learn from it.</param>
internal sealed record Decision(string Sentence, IReadOnlyList<TokenTag> Right, IReadOnlyList<TokenTag> Wrong)
{
    /// <summary>Null where no finding was decided on, as when a name is tagged by hand.</summary>
    public Lesson? Lesson { get; init; }

    /// <summary>It refutes a finding, and so changed no tag.</summary>
    public bool IsDismissal => Lesson is { IsMistake: false };

    public Decision Reversed() =>
        new(Sentence, Wrong, Right) { Lesson = Lesson is null ? null : Lesson with { IsMistake = !Lesson.IsMistake } };

    public bool IsLike(Decision other) =>
        Sentence == other.Sentence && Right.SequenceEqual(other.Right) && Wrong.SequenceEqual(other.Wrong);

    /// <summary>Whether this is what a dismissal taught.</summary>
    public bool IsAbout(Dismissal dismissal)
    {
        var tokens = new List<TextRange>();
        Tokenizer.Split(Sentence, tokens);
        var decidedOn = dismissal.Tagged is null ? Wrong.Except(Right) : Right.Except(Wrong);
        return decidedOn.Any(tag => !tag.Tokens.IsEmpty
            && new TokenRange(0, tokens.Count).Contains(tag.Tokens)
            && Dismissal.Of(Sentence, [.. tokens], tag.Tokens, dismissal.Tagged) == dismissal);
    }

    /// <summary>The model after one online update. The model itself does not change.</summary>
    public Model Teach(Model model, TypeNames names)
    {
        var keys = model.Types.Select(names.KeyOf).ToList();
        return OnlineLearning.Update(model, Sentence, MentionsOf(Right), MentionsOf(Wrong));

        List<Mention> MentionsOf(IEnumerable<TokenTag> tags) =>
            [
                .. tags.Select(tag => new Mention(tag.Tokens.Start, tag.Tokens.End, keys.IndexOf(tag.Type)))
                .Where(mention => mention.Type >= 0),
            ];
    }
}

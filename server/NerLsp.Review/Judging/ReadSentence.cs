using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Judging;

/// <summary>A sentence's text, and a model's reading of it, which is made when it is first asked for. Thread-safe.</summary>
internal sealed class SentenceMemo(string text, SentenceReader? reader) : IScoreSource
{
    private Decoded? _decoded;
    private WeakReference<IChainScores[]>? _scores;

    public SentenceMemo(string text, Decoded decoded)
        : this(text, reader: null) => _decoded = decoded;

    public string Text => text;

    public bool IsRead => _decoded is not null;

    public Reading Reading => Decoded.Reading;

    public Model Model => Decoded.Model;

    /// <inheritdoc cref="Decoded.Witnessed"/>
    public PossibleMention[]? Witnessed => Decoded.Witnessed;

    /// <summary>They need no model.</summary>
    public TextRange[] Tokens => _decoded?.Reading.Tokens ?? (field ??= Split(text));

    private Decoded Decoded => _decoded ??= reader!.Decode(text);

    public void ReleaseScores() => _decoded?.Reading.ReleaseScores(this);

    public IChainScores[] ScoresAgain()
    {
        if (_scores is null || !_scores.TryGetTarget(out var scores)) _scores = new(scores = reader!.ScoresOf(text, Model));
        return scores;
    }

    private static TextRange[] Split(string sentence)
    {
        var tokens = new List<TextRange>(sentence.Length / 4);
        Tokenizer.Split(sentence, tokens);
        return [.. tokens];
    }
}

/// <param name="Model">The one that read it.</param>
/// <param name="Witnessed">
/// The witness's possible entities, with its own type numbers. Null if it did not read the sentence.
/// </param>
internal sealed record Decoded(Reading Reading, Model Model, PossibleMention[]? Witnessed = null);

/// <param name="Range">In its passage.</param>
internal readonly record struct ReadSentence(TextRange Range, SentenceMemo Memo)
{
    public Reading Reading => Memo.Reading;

    /// <summary>In the passage.</summary>
    public TextRange SpanOf(TokenRange tokens) => Reading.RangeOf(tokens).Shift(Range.Start);
}

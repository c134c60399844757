using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Signals;

/// <summary>A candidate in its surroundings: what a signal measures.</summary>
internal sealed record Site(SentenceView Sentence, Candidate Candidate, SentenceEvidence Evidence, List<string> TypeKeys)
{
    public Correction Correction => Candidate.Correction;

    public Mention Subject => Correction.Subject;

    /// <summary>What the tag would become. Null if it is new, or would go.</summary>
    public Mention? Replacement => Correction is { Removed: [_, ..], Added: [var added, ..] } ? added : null;

    public TokenRange Tokens => Subject.Tokens;

    public int First => Subject.Start;

    public int Last => Subject.End - 1;

    public OtherMentions Others => field ??= Evidence.Of(Tokens);

    public OtherMentions? OthersOfReplacement => field ??= Replacement is { } added ? Evidence.Of(added.Tokens) : null;

    public string TypeKey => TypeKeys[Subject.Type];
}

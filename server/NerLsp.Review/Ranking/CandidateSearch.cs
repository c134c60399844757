using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Review.Profiles;
using NerLsp.Review.Signals;
using NerLsp.Review.Sources;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Ranking;

/// <summary>Gathers a sentence's candidates from all sources, rivals included, and measures their signals.</summary>
internal sealed class CandidateSearch : ISentenceRanker
{
    private readonly CorpusProfile _profile;
    private readonly int[] _typeOfWitnessType;

    /// <param name="types">Those of the corpus's models.</param>
    public CandidateSearch(CorpusProfile profile, Model? witness, IReadOnlyList<string> types, TypeNames names)
    {
        _profile = profile;
        Witness = witness;
        var keys = types.Select(names.KeyOf).ToList();
        _typeOfWitnessType = [.. (witness?.Types ?? []).Select(type => keys.IndexOf(names.KeyOf(type)))];
    }

    public Model? Witness { get; }

    public List<Correction> Propose(JudgedSentence sentence)
    {
        var view = ViewOf(sentence);
        var names = UntaggedNames.ByModels(view).Concat(UntaggedNames.ByCapitals(view));
        return [.. view.Tags.SelectMany(tag => TagRivals.Of(tag, view)), .. Insertions(names, view)];
    }

    public List<Candidate> Rank(MentionJudge sentence, List<Candidate> preferred)
    {
        var view = ViewOf(sentence.Sentence);
        var candidates = preferred.FindAll(candidate => !(_profile.IsFlat && candidate.Correction.Nests(view.Tags)));
        var repeatedNames = Insertions(UntaggedNames.ByOtherMentions(sentence), view);
        foreach (var correction in view.Judged.Proposals.Concat(repeatedNames))
        {
            if (candidates.Exists(known => IsAboutTheSame(known.Correction, correction))) continue;
            if (sentence.Weigh(correction) is not { } candidate) continue;
            candidates.Add(candidate with { IsPreferred = false, Alternatives = [.. RunnersUp(sentence, correction)] });
        }
        return candidates.ConvertAll(candidate => Measure(new(view, candidate, sentence.Evidence, sentence.Judge.Types.Keys)));
    }

    private static Candidate Measure(Site site) =>
        site.Candidate with { Signals = Array.ConvertAll(SignalTable.All, signal => (float)signal.Measure(site)) };

    private static bool IsAboutTheSame(Correction known, Correction other) => other.ChangesATag
        ? other.Removed.All(known.Removed.Contains)
        : known.Added.Any(added => added.Tokens == other.Added[0].Tokens);

    private static IEnumerable<Correction> RunnersUp(MentionJudge sentence, Correction best) =>
        sentence.Sentence.Proposals.Where(other => other.ChangesATag
            && !ReferenceEquals(other, best)
            && other.Removed.SequenceEqual(best.Removed)
            && sentence.Judge.Permits(sentence.Sentence, other));

    private IEnumerable<Correction> Insertions(IEnumerable<Mention> names, SentenceView view) => names
        .DistinctBy(name => name.Tokens)
        .Where(name => Correction.Fits(name, view.Tags))
        .Select(name => new Correction(CorrectionKind.Insert, [], [name]))
        .Where(insertion => !(_profile.IsFlat && insertion.Nests(view.Tags)));

    private SentenceView ViewOf(JudgedSentence sentence)
    {
        var witness = sentence.Memo.Witnessed is { } possible ? new Opinion(Array.ConvertAll(possible, InOwnTypes)) : null;
        return new(sentence, _profile, new(sentence.Reading.Candidates), witness);
    }

    private PossibleMention InOwnTypes(PossibleMention possible) =>
        possible with { Mention = possible.Mention with { Type = _typeOfWitnessType[possible.Mention.Type] } };
}

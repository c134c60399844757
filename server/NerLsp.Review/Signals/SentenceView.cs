using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Review.Profiles;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Signals;

/// <summary>A sentence with all that sources and signals may know of it, apart from the other mentions.</summary>
/// <param name="Witness">Null if no witness read the sentence.</param>
internal sealed record SentenceView(JudgedSentence Judged, CorpusProfile Profile, Opinion Model, Opinion? Witness)
{
    public List<Mention> Tags => Judged.Tags.Mentions;

    public uint[] Words => Judged.Reading.Words;

    public ReadOnlySpan<char> TextOf(TokenRange tokens) => Judged.Reading.RangeOf(tokens).In(Judged.Text);

    public ReadOnlySpan<char> TextOf(int token) => Has(token) ? Judged.Reading.Tokens[token].In(Judged.Text) : "";

    public bool Has(int token) => token >= 0 && token < Words.Length;

    public bool IsCapitalized(int token) => TextOf(token) is [var first, ..] && char.IsUpper(first);

    public bool IsTagged(int token) => Tags.Exists(tag => tag.Start <= token && token < tag.End);

    /// <summary>How far the witness is to be trusted on a type.</summary>
    public double TrustIn(int type) => Witness is null || type < 0 ? 0 : Profile.WitnessAgreement[type];
}

using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Evidence;

/// <param name="First">Where its words start among those of the file.</param>
/// <param name="Document">An index into the file's documents.</param>
internal sealed record IndexedSentence(int First, uint Hash, TokenTag[] Tags, int Document, TextRange Range);

/// <param name="Path">The file's name, as its documents give it.</param>
internal sealed record Location(string Path, Region Region);

/// <summary>A file's words and tags in the form that the index searches.</summary>
internal sealed class IndexedFile
{
    // No phrase matches across this word, which follows each sentence.
    private const uint SentenceEnd = 0;

    public IndexedFile(string key, IReadOnlyList<AnnotatedText> documents, TypeNames names, Vocabulary vocabulary)
    {
        Key = key;
        Documents = documents;
        var words = new List<uint>();

        // A document with no tags has not been annotated, and its untagged names say nothing.
        foreach (var (number, document) in documents.Index().Where(pair => pair.Item.Entities.Count > 0))
            Add(document, number, names, vocabulary, words);
        Words = [.. words];
    }

    public string Key { get; }

    /// <summary>They may be replaced by equal ones that stand elsewhere in the file.</summary>
    public IReadOnlyList<AnnotatedText> Documents { get; set; }

    public uint[] Words { get; }

    public List<IndexedSentence> Sentences { get; } = [];

    public IEnumerable<Phrase> TaggedPhrases() => Sentences.SelectMany(
        sentence =>
            sentence.Tags, (sentence, tag) => Phrase.Of(Words.AsSpan(sentence.First + tag.Tokens.Start, tag.Tokens.Length)));

    /// <summary>The words from the first sentence to the last that differ from those of another version.</summary>
    public ReadOnlySpan<uint> WordsChangedFrom(IndexedFile other)
    {
        var (head, tail) = CommonEnds.Of(
            Sentences, other.Sentences, (left, right) => left.Hash == right.Hash && left.Tags.SequenceEqual(right.Tags));
        return Words.AsSpan(StartOf(head)..StartOf(Sentences.Count - tail));

        int StartOf(int sentence) => sentence < Sentences.Count ? Sentences[sentence].First : Words.Length;
    }

    public void Find(ReadOnlySpan<uint> phrase, List<Occurrence> places)
    {
        for (var at = 0; Words.AsSpan(at).IndexOf(phrase) is >= 0 and var distance; at += distance + 1)
        {
            var number = Sentences.FirstAtLeast(at + distance + 1, sentence => sentence.First) - 1;
            var tokens = new TokenRange(0, phrase.Length).Shift(at + distance - Sentences[number].First);
            places.Add(new(this, number, tokens, Sentences[number].Hash, Treatment.Of(tokens, Sentences[number].Tags)));
        }
    }

    // Token positions would double the index, and are needed only for the few places that are shown.
    public Location Locate(int sentence, TokenRange tokens)
    {
        var range = Sentences[sentence].Range;
        var document = Documents[Sentences[sentence].Document];
        var all = new List<TextRange>();
        Tokenizer.Split(range.In(document.Text), all);
        return new(document.Name, document.Locate(all[tokens.Start].Union(all[tokens.End - 1]).Shift(range.Start)));
    }

    private void Add(AnnotatedText document, int number, TypeNames names, Vocabulary vocabulary, List<uint> words)
    {
        var tokens = new List<TextRange>();
        var next = 0;
        foreach (var range in SentenceSplitter.Split(document.Text, document.Breaks))
        {
            Tokenizer.Split(range.In(document.Text), tokens);
            var tags = new List<TokenTag>();
            for (; next < document.Entities.Count && document.Entities[next].Range.Start < range.End; next++)
            {
                var entity = document.Entities[next];
                var covered = tokens.Covering(entity.Range.Shift(-range.Start)).Tokens;
                if (!covered.IsEmpty) tags.Add(new(covered, names.KeyOf(TypeNames.MainOf(entity.Type))));
            }

            var hashes = Array.ConvertAll(vocabulary.WordsOf(range.In(document.Text), tokens), word => (uint)word.Hash);
            Sentences.Add(new(words.Count, (uint)Phrase.HashOf(hashes), [.. tags], number, range));
            words.AddRange(hashes);
            words.Add(SentenceEnd);
        }
    }
}

using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Evidence;

/// <param name="First">Where its words start among those of the file.</param>
/// <param name="Document">An index into the file's documents.</param>
internal sealed record IndexedSentence(int First, uint Hash, TokenTag[] Tags, int Document, TextRange Range);

/// <summary>A tagged mention in a corpus file.</summary>
/// <param name="Type">The key of its type.</param>
internal sealed record IndexedMention(string Text, string Type, Location Location);

/// <param name="Path">Null for the document under review.</param>
internal sealed record Location(string? Path, Region Region);

/// <summary>A file's words and tags in the form that the index searches. It never changes.</summary>
internal sealed class IndexedFile
{
    private readonly IReadOnlyList<AnnotatedText> _documents;

    public IndexedFile(string path, IReadOnlyList<AnnotatedText> documents, TypeNames names, Vocabulary vocabulary)
    {
        (Path, _documents) = (path, documents);
        var (words, tokens) = (new List<uint>(), new List<TextRange>());

        // A document with no tags has not been annotated, and its untagged names say nothing.
        foreach (var (number, document) in documents.Index().Where(pair => pair.Item.Entities.Count > 0))
        {
            var next = 0;
            foreach (var range in SentenceSplitter.Split(document.Text, document.Breaks))
            {
                Tokenizer.Split(range.In(document.Text), tokens);
                var tags = new List<TokenTag>();
                for (; next < document.Entities.Count && document.Entities[next].Range.Start < range.End; next++)
                {
                    var (entity, covered) = (
                        document.Entities[next], tokens.Covering(document.Entities[next].Range.Shift(-range.Start)).Tokens);
                    if (!covered.IsEmpty) tags.Add(new(covered, names.KeyOf(TypeNames.MainOf(entity.Type))));
                }

                var hashes = Array.ConvertAll(vocabulary.WordsOf(range.In(document.Text), tokens), word => (uint)word.Hash);
                Sentences.Add(new(words.Count, (uint)Phrase.HashOf(hashes), [.. tags], number, range));
                words.AddRange(hashes);

                // No phrase matches across this.
                words.Add(0);
            }
        }

        Words = [.. words];
    }

    public string Path { get; }

    public uint[] Words { get; }

    public List<IndexedSentence> Sentences { get; } = [];

    public ReadOnlySpan<uint> WordsOf(IndexedSentence sentence, TextRange tokens) =>
        Words.AsSpan(sentence.First + tokens.Start, tokens.Length);

    public void Find(ReadOnlySpan<uint> phrase, List<Occurrence> places)
    {
        for (var at = 0; Words.AsSpan(at).IndexOf(phrase) is >= 0 and var distance; at += distance + 1)
        {
            var number = Sentences.FirstAtLeast(at + distance + 1, sentence => sentence.First) - 1;
            var tokens = new TextRange(0, phrase.Length).Shift(at + distance - Sentences[number].First);
            places.Add(new(this, number, tokens, Sentences[number].Hash, Treatment.Of(tokens, Sentences[number].Tags)));
        }
    }

    public Location Locate(int sentence, TextRange tokens) => Describe(Sentences[sentence], new(tokens, "")).Location;

    public IEnumerable<IndexedMention> Mentions() => Sentences.SelectMany(sentence => sentence.Tags, Describe);

    // Token positions would double the index, and are needed only for the few places that are shown.
    private IndexedMention Describe(IndexedSentence sentence, TokenTag tag)
    {
        var (document, tokens) = (_documents[sentence.Document], new List<TextRange>());
        Tokenizer.Split(sentence.Range.In(document.Text), tokens);
        var range = tokens[tag.Tokens.Start].Union(tokens[tag.Tokens.End - 1]).Shift(sentence.Range.Start);
        return new(range.In(document.Text).ToString(), tag.Type, new(document.Name, document.Locate(range)));
    }
}

using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Evidence;

/// <summary>A sentence of a file in a corpus's index.</summary>
internal sealed class SavedSentence(uint[] words, TokenTag[] tags, int owner) : IndexedSentence(words, tags, owner)
{
    /// <summary>It is replaced when a new version of the file has the sentence elsewhere.</summary>
    public required SavedPlace Place { get; set; }

    /// <summary>A document with no tags has not been annotated, and its untagged names say nothing.</summary>
    public static List<SavedSentence> AllIn(string key, IReadOnlyList<AnnotatedText> documents, TypeNames names, int owner)
    {
        var sentences = new List<SavedSentence>();
        var tokens = new List<TextRange>();
        foreach (var document in documents.Where(document => document.Entities.Count > 0))
        {
            foreach (var range in SentenceSplitter.Split(document.Text, document.Breaks))
            {
                Tokenizer.Split(range.In(document.Text), tokens);
                var tags = TagsOf(document.EntitiesStartingIn(range), tokens, names);
                sentences.Add(
                    new(WordHashes.Of(range.In(document.Text), tokens), tags, owner) { Place = new(key, document, range) });
            }
        }
        return sentences;
    }

    // Token positions would double the index, and are needed only for the few places that are shown.
    public Location Locate(TokenRange words)
    {
        var (_, document, range) = Place;
        return new(document.Name, document.Locate(Tokenizer.RangeOf(range.In(document.Text), words).Shift(range.Start)));
    }
}

/// <param name="Key">That of its file.</param>
internal sealed record SavedPlace(string Key, AnnotatedText Document, TextRange Range);


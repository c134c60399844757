using System.Collections.Concurrent;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Decoding;

/// <summary>
/// The post-processing of Chen et al. 2006: the names of a document's confident sentences mend its unsure ones.
/// </summary>
internal sealed class Mending
{
    public const int Alternatives = 20;
    public const double Confident = 0.5;

    private readonly HashSet<(ulong Words, int Type)> _names = [];

    /// <summary>The sentences that wait to be mended.</summary>
    public ConcurrentQueue<TextRange> Unsure { get; } = new();

    /// <summary>Several threads may teach it at once.</summary>
    public void Learn(WordType[] words, List<Mention> confident)
    {
        lock (_names) _names.UnionWith(confident.Select(mention => NameOf(words, mention)));
    }

    /// <param name="annotations">
    /// An unsure sentence's best ones, in order. They are gone through from the worst up, so the better has the last
    /// word.
    /// </param>
    public List<Mention> Mend(WordType[] words, List<List<Mention>> annotations)
    {
        var result = annotations[0].ToList();
        foreach (var annotation in Enumerable.Reverse(annotations))
        {
            foreach (var known in annotation.Where(mention => _names.Contains(NameOf(words, mention))))
            {
                result.RemoveAll(other => other.Tokens.Overlaps(known.Tokens) && !annotation.Contains(other));
                if (!result.Contains(known)) result.Add(known);
            }
        }

        return result.InReadingOrder(mention => mention.Tokens);
    }

    private static (ulong, int) NameOf(WordType[] words, Mention mention) =>
        (Hashing.Of(words.AsSpan(mention.Start..mention.End)), mention.Type);
}

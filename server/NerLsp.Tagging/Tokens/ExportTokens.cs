using NerLsp.Corpus;
using NerLsp.Corpus.Text;

namespace NerLsp.Tagging.Tokens;

/// <summary>
/// Sentences and tokens for a format that has to have them. Unlike the tagger's, they give way to the entities,
/// and they leave out nothing but white space.
/// </summary>
internal static class ExportTokens
{
    public static IEnumerable<List<TextRange>> SentencesOf(AnnotatedText document)
    {
        var (text, entities) = (document.Text, document.Entities);
        var ends = document.Tokens is null
            ? SentenceSplitter.Split(text, document.Breaks).ConvertAll(sentence => sentence.End)
            : document.Breaks;
        var (sentence, nextEnd, nextEntity, reach) = (new List<TextRange>(), 0, 0, 0);
        foreach (var token in document.Tokens ?? TokensOf(document, ends))
        {
            sentence.Add(token);
            for (; nextEntity < entities.Count && entities[nextEntity].Range.Start < token.End; nextEntity++)
                reach = Math.Max(reach, entities[nextEntity].Range.End);
            var isAtEnd = false;
            for (; nextEnd < ends.Count && ends[nextEnd] <= token.End; nextEnd++) isAtEnd = true;
            if (!isAtEnd || reach > token.End) continue;
            yield return sentence;
            sentence = [];
        }

        if (sentence.Count > 0) yield return sentence;
    }

    private static List<TextRange> TokensOf(AnnotatedText document, IReadOnlyList<int> sentenceEnds)
    {
        var (text, tokens) = (document.Text, new List<TextRange>());
        Tokenizer.Split(text, tokens);
        var cuts = tokens.Select(token => token.Start).Where(start => start == 0 || text[start - 1] != '_')
            .Concat(document.Entities.SelectMany(entity => new[] { entity.Range.Start, entity.Range.End }))
            .Concat(sentenceEnds)
            .ToHashSet();
        tokens.Clear();
        for (var offset = 0; offset < text.Length; offset++)
        {
            if (char.IsWhiteSpace(text[offset])) continue;
            if (tokens.Count > 0 && tokens[^1].End == offset && !cuts.Contains(offset))
                tokens[^1] = tokens[^1] with { End = offset + 1 };
            else tokens.Add(new(offset, offset + 1));
        }

        return tokens;
    }
}


using System.Text;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Writes a token and its tags on each line, separated by tabs.</summary>
/// <param name="levels">The number of levels to write.</param>
/// <param name="joint">
/// One column of joint tags, innermost level first, in place of a column for each level, outermost first.
/// </param>
internal sealed class ConllWriter(TagScheme scheme, int levels, bool joint, Action<Loss> report)
{
    /// <summary>Some tools, such as conlleval, take a comment for a row.</summary>
    public bool HasComments { get; init; } = true;

    /// <param name="sentencesOf">The tokens of each sentence. No entity may end within a token or run past its sentence.</param>
    public string Write(IReadOnlyList<AnnotatedText> documents, Func<AnnotatedText, IEnumerable<List<TextRange>>> sentencesOf)
    {
        var output = new StringBuilder();
        foreach (var document in documents)
        {
            if (documents.Count > 1)
                output.Append("-DOCSTART-\t").Append(Join([.. Enumerable.Repeat("O", levels)])).Append("\n\n");
            var entities = WithColumns(document);
            var next = 0;
            foreach (var tokens in sentencesOf(document))
            {
                var tags = tokens.ConvertAll(_ => Enumerable.Repeat("O", levels).ToArray());
                for (; next < entities.Count && entities[next].Entity.Range.Start < tokens[^1].End; next++)
                    Mark(entities[next].Entity, entities[next].Column, tokens, tags);
                WriteSentence(output, document.Text, tokens, tags);
            }
        }

        return output.ToString();
    }

    private List<(EntitySpan Entity, int Column)> WithColumns(AnnotatedText document)
    {
        var entities = document.NestedEntities(report);
        var columns = joint
            ? Array.ConvertAll(Nesting.Levels(entities, entity => entity.Range), level => level - 1)
            : Nesting.Parents(entities, entity => entity.Range);
        for (var index = 0; index < columns.Length && !joint; index++)
            columns[index] = columns[index] < 0 ? 0 : columns[columns[index]] + 1;

        var kept = new List<(EntitySpan, int)>();
        foreach (var (entity, column) in entities.Zip(columns))
        {
            if (column >= levels) report(document.Lost(entity, $"it is at level {column + 1}, and the output has {levels}"));
            else if (entity.Type.Any(char.IsControl) || TagDialect.Usual.Parse($"B-{entity.Type}") is not [{ IsOutside: false }])
                report(document.Lost(entity, "its type cannot stand in a column"));
            else kept.Add((entity, column));
        }

        return kept;
    }

    private void Mark(EntitySpan entity, int column, List<TextRange> tokens, List<string[]> tags)
    {
        var first = tokens.FirstAtLeast(entity.Range.Start, token => token.Start);
        var end = tokens.FirstAtLeast(entity.Range.End, token => token.Start);
        var followsItsType = first > 0 && tags[first - 1][column] is [_, _, .. var before] && before == entity.Type;
        for (var token = first; token < end; token++)
        {
            var prefix = scheme.PrefixAt(token, new(first, end), followsItsType);
            tags[token][column] = $"{prefix}-{entity.Type}";
        }
    }

    private void WriteSentence(StringBuilder output, string text, List<TextRange> tokens, List<string[]> tags)
    {
        // The comment keeps the spacing, where a reader would not restore it by putting a space between tokens.
        var words = tokens.ConvertAll(token => token.In(text).ToString());
        var raw = text[tokens[0].Start..tokens[^1].End].ReplaceLineEndings(" ");
        if (HasComments && (raw != string.Join(' ', words) || raw.Any(Scripts.IsUnspaced)))
            output.Append("# text = ").Append(raw).Append('\n');
        foreach (var (word, ofWord) in words.Zip(tags)) output.Append(word).Append('\t').Append(Join(ofWord)).Append('\n');
        output.Append('\n');
    }

    private string Join(string[] tags) => string.Join(joint ? '+' : '\t', tags);
}

using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Formats.Conll;

/// <summary>Reads one token a line, with a blank line after each sentence.</summary>
internal sealed class ConllReader(string name, string text, ConllLayout layout, Action<Loss> report)
{
    private const string RawTextComment = "# text = ";

    private readonly LineMap _lines = new(text);
    private readonly List<AnnotatedText> _documents = [];
    private readonly List<ConllRow> _sentence = [];
    private readonly Dictionary<string, ConllTag[]?> _parsedTags = [];
    private readonly HashSet<string> _reported = [];
    private ConllDocument _document = new(layout.IsOneCharacterALine);
    private string? _rawText;

    public static List<AnnotatedText> Read(string name, string text, Action<Loss> report)
    {
        if (string.IsNullOrWhiteSpace(text)) return [];
        var layout = ConllLayout.Of(text)
            ?? throw new InputException(
                name, "no column holds tags such as O and B-PER; columns must be separated by tabs or spaces");
        return new ConllReader(name, text, layout, report).ReadAll();
    }

    private List<AnnotatedText> ReadAll()
    {
        for (var index = 0; index < _lines.Count; index++)
        {
            var line = _lines[index].In(text).ToString();
            if (string.IsNullOrWhiteSpace(line)) EndSentence();
            else if (line.TrimStart().StartsWith("-DOCSTART-", StringComparison.Ordinal)
                || line.StartsWith("# newdoc", StringComparison.Ordinal))
                EndDocument();
            else if (line.StartsWith(RawTextComment, StringComparison.Ordinal)) _rawText = line[RawTextComment.Length..];
            else if (!line.StartsWith("# ", StringComparison.Ordinal) || !line.Contains('=')) ReadLine(index, line);
            else Leave(index, "comments");
        }

        EndDocument();
        return _documents;
    }

    private void ReadLine(int index, string line)
    {
        var fields = layout.FieldsOf(line);
        var tags = TagsIn(fields);
        if (tags is not null && !(line[0] == '#' && layout.TokenColumn > 0))
        {
            var token = fields[layout.TokenColumn];
            var after = layout.TokenColumn > 0 ? line.IndexOf(fields[0], StringComparison.Ordinal) + fields[0].Length : 0;
            var start = _lines[index].Start + Math.Max(0, line.IndexOf(token, after, StringComparison.Ordinal));
            _sentence.Add(new(token, new(start, start + token.Length), tags, layout.PartOfSpeechIn(fields)));
            if (fields.Length > layout.TokenColumn + 1 + layout.TagColumns.Length)
                Leave(index, "the columns that hold neither tokens nor entities");
        }
        else if (line[0] == '#') Leave(index, "comments");
        else if (ConllLayout.IsBoundary(line))
        {
            EndSentence();
            if (line.Trim() is not ("<s>" or "</s>")) Leave(index, "lines of markup");
        }
        else if (index == 0 && fields.Length == layout.Width
            && fields[layout.TokenColumn].ToUpperInvariant() is "TOKEN" or "TOKENS" or "WORD" or "FORM")
            Leave(index, "the heading");
        else
        {
            var column = layout.TagColumns.First(column => column >= fields.Length || ConllTag.Parse(fields[column]) is null);
            throw new InputException(
                $"{name}:{index + 1}", $"column {column + 1} of {Excerpt.Quoted(line)} is not a tag such as O or B-PER");
        }
    }

    private ConllTag[]? TagsIn(string[] fields)
    {
        ConllTag[] all = [];
        foreach (var column in layout.TagColumns)
        {
            // A row may leave out the columns of inner levels.
            if (column >= fields.Length) return all.Length > 0 ? all : null;
            if (!_parsedTags.TryGetValue(fields[column], out var tags))
                _parsedTags[fields[column]] = tags = ConllTag.Parse(fields[column]);
            if (tags is null || tags.Length > Limits.NestingDepth) return null;
            all = all.Length == 0 ? tags : [.. all, .. tags];
        }

        return all;
    }

    private void Leave(int index, string what)
    {
        if (_reported.Add(what)) report(new($"{name}:{index + 1}", $"left out {what}, here and on later lines", IsEntity: false));
    }

    private void EndSentence()
    {
        if (_sentence.Count == 0) return;
        _document.AddSentence(_sentence, _rawText);
        _sentence.Clear();
        _rawText = null;
    }

    private void EndDocument()
    {
        EndSentence();
        if (!_document.IsEmpty) _documents.Add(_document.Build(name, _lines));
        _document = new(layout.IsOneCharacterALine);
    }
}

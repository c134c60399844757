using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace NerLsp.Tests.Formats;

/// <summary>Words are counted in their sentence.</summary>
internal sealed record FormEntity(int First, int End, string Type);

internal sealed record FormSentence(string[] Words, IReadOnlyList<FormEntity> Entities)
{
    private readonly int[] _starts = StartsOf(Words);

    public string Text => field ??= string.Join(' ', Words);

    public string WordsOf(FormEntity entity) => string.Join(' ', Words[entity.First..entity.End]);

    /// <summary>In code points.</summary>
    public (int Start, int End) OffsetsOf(FormEntity entity) => (_starts[entity.First], _starts[entity.End] - 1);

    /// <summary>Each word with its IOB2 tag.</summary>
    public IEnumerable<(string Word, string Tag)> Rows()
    {
        var tags = Array.ConvertAll(Words, _ => "O");
        foreach (var (first, end, type) in Entities)
        {
            for (var word = first; word < end; word++) tags[word] = $"{(word == first ? 'B' : 'I')}-{type}";
        }

        return Words.Zip(tags);
    }

    private static int[] StartsOf(string[] words)
    {
        var starts = new int[words.Length + 1];
        for (var word = 0; word < words.Length; word++)
            starts[word + 1] = starts[word] + words[word].EnumerateRunes().Count() + 1;
        return starts;
    }
}

internal sealed record WrittenForm(string Name, string FileName, Func<IReadOnlyList<FormSentence>, string> Write);

/// <summary>
/// Flat annotation in each form that is read. It shares no code with the product, so it says what an edit must give.
/// </summary>
internal static class WrittenForms
{
    public const string Config = """{ "labels": ["O", "B-PER", "I-PER", "B-LOC", "I-LOC", "B-ORG", "I-ORG"] }""";

    private static readonly string[] Labels = ["O", "B-PER", "I-PER", "B-LOC", "I-LOC", "B-ORG", "I-ORG"];

    public static IReadOnlyList<WrittenForm> All { get; } =
    [
        Columns("CoNLL-U", "a.conllu", "", (word, tag, number) => $"{number}\t{word}\t_\tX\t_\t_\t0\tdep\t_\tname={tag}|Lang=vi"),
        Columns("CoNLL-U with no O", "a.conllu", "", (word, tag, number) =>
            $"{number}\t{word}\t_\tX\t_\t_\t0\tdep\t_\t{(tag == "O" ? "_" : $"NER={tag}")}"),
        Columns(
            "HIPE",
            "a.tsv",
            "TOKEN\tNE-COARSE-LIT\tNE-FINE-LIT\tNEL-LIT\tMISC\n# hipe2022:document_id = d1\n",
            (word, tag, _) => $"{word}\t{tag}\tO\t_\t_"),
        Columns("no prefix", "a.tsv", "", (word, tag, _) => $"{word}\t{(tag == "O" ? tag : tag[2..])}"),
        Columns("tag first", "a.txt", "", (word, tag, _) => $"{tag}\t{word}"),
        Columns("lower case", "a.txt", "", (word, tag, _) => $"{word} {tag.ToLowerInvariant()}"),
        Columns("quoted", "a.tsv", "", (word, tag, _) => $"{InQuotes(word)}\t\"{tag}\""),
        Columns("underscore for O", "a.conll", "", (word, tag, _) => $"{word}\t{(tag == "O" ? "_" : tag)}"),
        Columns("type before prefix", "a.conll", "", (word, tag, _) => $"{word}\t{(tag == "O" ? tag : $"{tag[2..]}_{tag[0]}")}"),
        Columns("numbers in a column", "a.conll", "", (word, tag, _) => $"{word}\t{Array.IndexOf(Labels, tag)}"),
        new("CSV", "a.csv", Csv),
        new("WebAnno TSV", "a.tsv", WebAnno),
        Lines("word/TAG", "a.txt", sentence => string.Join(' ', sentence.Rows().Select(row => $"{row.Word}/{row.Tag}"))),
        Lines("word|POS|TAG", "a.iob", sentence => string.Join(' ', sentence.Rows().Select(row => $"{row.Word}|X|{row.Tag}"))),
        Inline("OpenNLP", "a.train", type => $"<START:{type}> ", _ => " <END>"),
        Inline("square brackets", "a.txt", type => $"[{type}]", type => $"[/{type}]"),
        Inline("TEI", "a.xml", type => $"<{ElementOf(type)}>", type => $"</{ElementOf(type)}>"),
        Lines("tokens and tags", "a.jsonl", sentence => Tokens(sentence, "tokens", "ner_tags", Json)),
        Lines(
            "words and numbers", "a.json", sentence => Tokens(sentence, "words", "tags", tag => $"{Array.IndexOf(Labels, tag)}")),
        Records(
            "Prodigy",
            "",
            "\n",
            "\n",
            """{"text": @text, "spans": [@spans]}""",
            """{"start": @start, "end": @end, "label": @type}"""),
        Records("spaCy", "[", ",\n", "]", """[@text, {"entities": [@spans]}]""", "[@start, @end, @type]"),
        Records(
            "spaCy in a wrapper",
            """{"classes": ["PER"], "annotations": [""",
            ", ",
            ", null]}",
            """[@text, {"entities": [@spans]}]""",
            "[@start, @end, @type]"),
        Records("pairs", "", "\n", "\n", """{"text": @text, "entities": [@spans]}""", "[[@start, @end], @type]"),
        Records(
            "doccano's annotations",
            "",
            "\n",
            "\n",
            """{"text": @text, "annotations": [@spans]}""",
            """{"label": @type, "start_offset": @start, "end_offset": @end}"""),
        Records(
            "Label Studio, minimal",
            "[",
            ", ",
            "]",
            """{"text": @text, "ner": [@spans]}""",
            """{"start": @start, "end": @end, "text": @words, "labels": [@type]}"""),
        Records(
            "Label Studio, full",
            "[",
            ", ",
            "]",
            """{"annotations": [{"result": [@spans]}], "data": {"text": @text}}""",
            """{"value": {"start": @start, "end": @end, "text": @words, "labels": [@type]}, "from_name": "label", "to_name": "text", "type": "labels"}"""),
    ];

    public static WrittenForm Named(string name) => All.Single(form => form.Name == name);

    private static string Json(string text) => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string InQuotes(string word) => $"\"{word.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static string ElementOf(string type) => type switch { "PER" => "persName", "LOC" => "placeName", _ => "orgName" };

    private static WrittenForm Lines(string name, string fileName, Func<FormSentence, string> line) =>
        new(name, fileName, sentences => string.Concat(sentences.Select(sentence => $"{line(sentence)}\n")));

    private static WrittenForm Columns(string name, string fileName, string heading, Func<string, string, int, string> row) =>
        new(
        name,
        fileName,
        sentences => heading + string.Join('\n', sentences.Select(
            sentence => string.Concat(sentence.Rows().Select((cells, index) => $"{row(cells.Word, cells.Tag, index + 1)}\n")))));

    private static WrittenForm Inline(string name, string fileName, Func<string, string> open, Func<string, string> close) =>
        Lines(name, fileName, sentence =>
        {
            var words = sentence.Words.ToArray();
            foreach (var (first, end, type) in sentence.Entities)
            {
                words[first] = open(type) + words[first];
                words[end - 1] += close(type);
            }

            return string.Join(' ', words);
        });

    private static WrittenForm Records(string name, string start, string separator, string end, string record, string span)
    {
        return new(name, "a.json", sentences => start + string.Join(separator, sentences.Select(Record)) + end);

        string Record(FormSentence sentence) =>
            Fill(
                record,
                ("text", Json(sentence.Text)),
                ("spans", string.Join(", ", sentence.Entities.Select(entity => Span(sentence, entity)))));

        string Span(FormSentence sentence, FormEntity entity) => Fill(
            span,
            ("start", $"{sentence.OffsetsOf(entity).Start}"),
            ("end", $"{sentence.OffsetsOf(entity).End}"),
            ("words", Json(sentence.WordsOf(entity))),
            ("type", Json(entity.Type)));

        static string Fill(string template, params (string Name, string Value)[] values) =>
            Regex.Replace(template, @"@(\w+)", name => values.Single(value => value.Name == name.Groups[1].Value).Value);
    }

    private static string Tokens(FormSentence sentence, string wordKey, string tagKey, Func<string, string> spell) =>
        $$"""{"{{wordKey}}": [{{string.Join(", ", sentence.Words.Select(Json))}}], "{{tagKey}}": [{{string.Join(", ", sentence.Rows().Select(row => spell(row.Tag)))}}]}""";

    private static string Csv(IReadOnlyList<FormSentence> sentences) => "Sentence #,Word,POS,Tag\r\n" + string.Concat(
        from sentence in sentences.Index()
        from row in sentence.Item.Rows().Index()
        let word = row.Item.Word.AsSpan().ContainsAny(',', '"') ? InQuotes(row.Item.Word) : row.Item.Word
        select $"{(row.Index == 0 ? $"Sentence: {sentence.Index + 1}" : "")},{word},X,{row.Item.Tag}\r\n");

    private static string WebAnno(IReadOnlyList<FormSentence> sentences)
    {
        var output = new List<string>
        {
            "#FORMAT=WebAnno TSV 3.3",
            "#T_SP=de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity|identifier|value",
            "",
        };
        var (offset, id) = (0, 0);
        foreach (var (number, sentence) in sentences.Index())
        {
            output.AddRange("", $"#Text={sentence.Text}");
            foreach (var (index, (word, tag)) in sentence.Rows().Index())
            {
                if (tag[0] == 'B') id++;
                var cells = tag == "O" ? "_\t_" : $"*[{id}]\t{tag[2..]}[{id}]";
                output.Add($"{number + 1}-{index + 1}\t{offset}-{offset + word.Length}\t{Regex.Replace(word, @"[\\\[\]|_;*]", @"\$0")}\t{cells}\t");
                offset += word.Length + 1;
            }
        }

        return string.Join('\n', output) + "\n";
    }
}

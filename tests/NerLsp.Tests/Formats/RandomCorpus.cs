using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Tests.Formats;

/// <summary>An entity of a made-up corpus. Words are counted in their sentence.</summary>
/// <param name="Id">It stays with an entity that moves or changes its type.</param>
internal sealed record Tagged(int Id, int Sentence, int First, int End, string Type)
{
    public TokenRange Words => new(First, End);
}

/// <summary>
/// A few sentences with entities, and a way to write them in one format. It shares no code with the product, so the file
/// that it writes after a change is the one that the product's edits must give.
/// </summary>
internal abstract class RandomCorpus(Random random)
{
    private static readonly string[] Vocabulary =
        ["Nam", "ở", "Huế", "😀", "𠮷", "a\"b", "x\\y", "S&P", "O", "B-52", "7", ",", "Ha\u0300"];

    public static string[] Types { get; } = ["PER", "LOC", "ORG"];

    public string[][] Sentences { get; } =
    [
        .. Enumerable.Range(0, random.Next(2, 5))
        .Select(_ => (string[])["Hôm", .. random.GetItems(Vocabulary, random.Next(3, 9))]),
    ];

    public abstract string Format { get; }

    /// <summary>How deep the file can nest.</summary>
    public virtual int Levels => 3;

    protected string LineEnd { get; } = random.Next(2) == 0 ? "\n" : "\r\n";

    /// <param name="entities">In the order in which they were made.</param>
    public abstract FileContent Write(IReadOnlyList<Tagged> entities);

    /// <summary>The passage of a sentence, and where the sentence starts in it.</summary>
    public virtual (int Passage, int Offset) StartOf(int sentence) =>
        (0, Sentences.Take(sentence).Sum(words => TextOf(words).Length + LineEnd.Length));

    public TextRange SpanOf(Tagged entity)
    {
        var words = Sentences[entity.Sentence];
        var end = TextOf(words[..entity.End]).Length;
        return new TextRange(end - TextOf(words[entity.First..entity.End]).Length, end).Shift(StartOf(entity.Sentence).Offset);
    }

    /// <summary>Counted from the outside, from 0.</summary>
    public static int DepthOf(Tagged entity, IEnumerable<Tagged> all) =>
        all.Count(other => other != entity && other.Sentence == entity.Sentence && other.Words.Contains(entity.Words));

    protected static string TextOf(IEnumerable<string> words) => string.Join(' ', words);

    protected static int PointsIn(string text) => text.EnumerateRunes().Count();

    protected static List<Tagged> In(int sentence, IEnumerable<Tagged> entities) =>
        [.. entities.Where(entity => entity.Sentence == sentence)];
}

internal sealed class RandomEnamex(Random random) : RandomCorpus(random)
{
    private readonly string _quote = random.Next(2) == 0 ? "\"" : "'";

    public override string Format => "enamex";

    public override FileContent Write(IReadOnlyList<Tagged> entities) =>
        new("a.muc", string.Concat(Sentences.Select((words, sentence) =>
    {
        var own = In(sentence, entities).OrderByDescending(entity => entity.End).ToList();
        var tagged = words.Select((word, index) =>
            string.Concat(
                own.Where(entity => entity.First == index).Select(entity => $"<enamex type={_quote}{entity.Type}{_quote}>"))
            + word.Replace("&", "&amp;", StringComparison.Ordinal)
            + string.Concat(own.Where(entity => entity.End == index + 1).Select(_ => "</enamex>")));
        return $"<!-- {sentence} -->{TextOf(tagged)}{LineEnd}";
    })));
}

internal sealed class RandomConll(Random random) : RandomCorpus(random)
{
    // The prefixes of a lone, a first, a middle and a last token.
    private readonly string _scheme = random.GetItems(["BBII", "IIII", "SBIE", "UBIL"], 1)[0];
    private readonly string _separator = random.GetItems(["\t", " ", "  "], 1)[0];

    public override string Format => "conll";

    public override int Levels { get; } = random.Next(1, 4);

    public override (int Passage, int Offset) StartOf(int sentence) =>
        (0, Sentences.Take(sentence).Sum(words => TextOf(words).Length + 1));

    public override FileContent Write(IReadOnlyList<Tagged> entities) =>
        new("a.conll", string.Concat(Sentences.Select((words, sentence) =>
    {
        var rows = words.Select((word, index) =>
        {
            var tags = Enumerable.Range(0, Levels)
                .Select(level => TagOf(In(sentence, entities).FindAll(entity => DepthOf(entity, entities) == level), index));
            return string.Join(_separator, [$"{index + 1}", word, "NN", .. tags, "_"]) + LineEnd;
        });
        return $"# sent_id = {sentence}{LineEnd}# text = {TextOf(words)}{LineEnd}{string.Concat(rows)}{LineEnd}";
    })));

    private string TagOf(List<Tagged> atLevel, int word)
    {
        if (atLevel.Find(entity => entity.First <= word && word < entity.End) is not { } entity) return "O";

        var role = entity.Words.Length == 1 ? 0 : word == entity.First ? 1 : word < entity.End - 1 ? 2 : 3;
        var followsItsType = word == entity.First && atLevel.Exists(other => other.End == word && other.Type == entity.Type);
        return $"{(_scheme == "IIII" && followsItsType ? 'B' : _scheme[role])}-{entity.Type}";
    }
}

/// <summary>The spans of a record may stand in any order, so <see cref="Write"/> takes the order that it is given.</summary>
internal sealed class RandomJsonLines(Random random) : RandomCorpus(random)
{
    private readonly int _shape = random.Next(3);
    private readonly string _space = random.Next(2) == 0 ? " " : "";
    private readonly bool _escapes = random.Next(2) == 0;

    public override string Format => "jsonl";

    public override (int Passage, int Offset) StartOf(int sentence) => (sentence, 0);

    public override FileContent Write(IReadOnlyList<Tagged> entities) =>
        new("a.jsonl", string.Concat(Sentences.Select((words, sentence) =>
    {
        var spans = List(In(sentence, entities).Select(SpanIn));
        var tokens = List(words.Select(Quoted));
        return Object(
            ("id", "1.50"),
            ("text", Quoted(TextOf(words))),
            ("tokens", tokens),
            (_shape == 0 ? "label" : "spans", spans),
            ("é", "{ }")) + LineEnd;
    })));

    private string SpanIn(Tagged entity)
    {
        var words = Sentences[entity.Sentence];
        var text = TextOf(words[entity.First..entity.End]);
        // doccano counts UTF-16 units.
        Func<string, int> count = _shape == 0 ? before => before.Length : PointsIn;
        var end = count(TextOf(words[..entity.End]));
        var start = end - count(text);
        return _shape switch
        {
            0 => List([$"{start}", $"{end}", Quoted(entity.Type)]),
            1 => Object(("label", Quoted(entity.Type)), ("text", Quoted(text)), ("start", $"{start}.0"), ("end", $"{end}.0")),
            _ =>
                Object(
                    ("start", $"{start}"),
                    ("end", $"{end}"),
                    ("token_start", $"{entity.First}"),
                    ("token_end", $"{entity.End - 1}"),
                    ("label", Quoted(entity.Type))),
        };
    }

    private string Quoted(string text) =>
        $"\"{string.Concat(text.Select(unit => unit is '"' or '\\' ? $"\\{unit}" : _escapes && unit > 127 ? $"\\u{(int)unit:x4}" : $"{unit}"))}\"";

    private string List(IEnumerable<string> items) => $"[{string.Join($",{_space}", items)}]";

    private string Object(params (string Key, string Value)[] members) =>
        $"{{{string.Join($",{_space}", members.Select(member => $"\"{member.Key}\":{_space}{member.Value}"))}}}";
}

internal sealed class RandomBrat(Random random) : RandomCorpus(random)
{
    public override string Format => "brat";

    public override FileContent Write(IReadOnlyList<Tagged> entities)
    {
        var text = string.Concat(Sentences.Select(words => TextOf(words) + LineEnd));
        var lines = entities.Select(entity =>
        {
            var (start, end) = SpanOf(entity);
            var line =
                $"T{entity.Id}\t{entity.Type} {PointsIn(text[..start])} {PointsIn(text[..end])}\t{text[start..end]}{LineEnd}";
            return entity.Id == 1 ? $"{line}A1\tSure T1{LineEnd}#1\tAnnotatorNotes T1\tsee T2{LineEnd}" : line;
        });
        return new("a.txt", text, string.Concat(lines));
    }
}

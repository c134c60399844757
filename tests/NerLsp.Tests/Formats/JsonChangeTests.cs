using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Formats.Changes;

namespace NerLsp.Tests.Formats;

public class JsonChangeTests
{
    [Theory]
    [InlineData(
        """{"text": "Nam ở Huế", "spans": [{"label": "PER", "start": 0, "end": 3, "score": 0.90}], "n": 1e3}""",
        """{"text": "Nam ở Huế", "spans": [{"label": "PER", "start": 0, "end": 3, "score": 0.90}, {"label": "LOC", "start": 6, "end": 9}], "n": 1e3}""")]
    [InlineData("""{"text":"😀 Nam Huế","label":[[2.0,5.0,"PER"]]}""", """{"text":"😀 Nam Huế","label":[[2.0,5.0,"PER"],[6.0,9.0,"LOC"]]}""")]
    [InlineData(
        """{"text":"Hu\u1EBF Nam","entities":[{"id":7,"start_offset":4,"end_offset":7,"label":"PER","text":"Nam"}]}""",
        """{"text":"Hu\u1EBF Nam","entities":[{"id":8,"start_offset":0,"end_offset":3,"label":"LOC","text":"Hu\u1EBF"},{"id":7,"start_offset":4,"end_offset":7,"label":"PER","text":"Nam"}]}""")]
    [InlineData(
        """{"text":"Nam ở Huế","tokens":["Nam","ở","Huế"],"spans":[{"start":0,"end":3,"token_start":0,"token_end":0,"label":"PER"}]}""",
        """{"text":"Nam ở Huế","tokens":["Nam","ở","Huế"],"spans":[{"start":0,"end":3,"token_start":0,"token_end":0,"label":"PER"},{"start":6,"end":9,"token_start":2,"token_end":2,"label":"LOC"}]}""")]
    [InlineData(
        """{"text":"Nam ở Huế","spans":[{"start":0,"end":3,"token_start":0,"token_end":1,"label":"PER"}]}""",
        """{"text":"Nam ở Huế","spans":[{"start":0,"end":3,"token_start":0,"token_end":1,"label":"PER"},{"start":6,"end":9,"token_start":2,"token_end":3,"label":"LOC"}]}""")]
    [InlineData(
        "{\"text\": \"Nam\", \"label\": [[0, 3, \"PER\"]]}\n{\"text\": \"Huế\", \"id\": 2}",
        "{\"text\": \"Nam\", \"label\": [[0, 3, \"PER\"]]}\n{\"text\": \"Huế\", \"id\": 2, \"label\": [[0, 3, \"LOC\"]]}")]
    [InlineData(
        "[\n {\"text\": \"Nam Huế\",\n  \"label\": [\n    [0, 3, \"PER\"]\n  ]}\n]",
        "[\n {\"text\": \"Nam Huế\",\n  \"label\": [\n    [0, 3, \"PER\"],\n    [4, 7, \"LOC\"]\n  ]}\n]")]
    [InlineData("""{"text": "Huế", "label": "news"}""", """{"text": "Huế", "label": "news", "spans": [{"start": 0, "end": 3, "label": "LOCATION"}]}""")]
    [InlineData("""{"text":"Huế","spans":null}""", """{"text":"Huế","spans":[{"start":0,"end":3,"label":"LOCATION"}]}""")]
    public void A_new_span_follows_its_siblings(string before, string after) =>
        Assert.Equal(after, Read(before).With(Add("Huế", "LOC")));

    [Fact]
    public void A_span_that_moves_keeps_its_other_keys_and_gets_new_token_indices()
    {
        const string start =
            """{"text":"ông Lê Nam","tokens":[{"start":0,"end":3},{"start":4,"end":6},{"start":7,"end":10}],"spans":""";
        Assert.Equal(
            start + """[{"kb":"Q1","start":4,"end":10,"token_start":1,"token_end":2,"label":"PER","text":"Lê Nam"}]}""",
            Read(start + """[{"kb":"Q1","start":7,"end":10,"token_start":2,"token_end":2,"label":"PER","text":"Nam"}]}""")
                .With(Move("Nam", "Lê Nam")));
    }

    [Theory]
    [InlineData("a", """[[2, 3, "Y"], [4, 5, "Z"]]""")]
    [InlineData("c", """[[0, 1, "X"], [2, 3, "Y"]]""")]
    [InlineData("b c", """[[0, 1, "X"]]""")]
    [InlineData("a b c", "[]")]
    public void A_span_that_goes_takes_one_separator_with_it(string words, string left) => Assert.Equal(
        $$"""{"text": "a b c", "label": {{left}}}""",
        Read("""{"text": "a b c", "label": [[0, 1, "X"], [2, 3, "Y"], [4, 5, "Z"]]}""")
            .With([.. words.Split(' ').Select(Remove)]));

    [Theory]
    [InlineData("""{"text":"a, b","spans":[{"start":0,"end":1,"token_start":0,"token_end":0,"label":"X"}]}""", "token indices")]
    [InlineData("""{"text":"a b","spans":[{"start":0,"end":1,"token_start":0,"label":"X"}]}""", "token indices")]
    [InlineData("""{"text":"a b","label":[[0,1,7]]}""", "labels are numbers")]
    [InlineData("""{"text":"a b","spans":[[0,1]]}""", "have no labels")]
    public void What_cannot_be_written_rightly_is_refused(string text, string reason) =>
        Assert.Contains(reason, Read(text).With(Add("b", "LOC")), StringComparison.Ordinal);

    [Fact]
    public void Removing_a_span_that_a_relation_has_needs_a_person()
    {
        var file = Read("""{"text":"a b","entities":[{"id":1,"start_offset":0,"end_offset":1,"label":"X"}],"relations":[{"from_id":1,"to_id":1}]}""");
        Assert.Equal(
            (true, "Unwrap X, although a relation refers to it"),
            Fix.For(file, Remove("a")(file)) is { } fix ? (fix.NeedsPerson, fix.Title) : default);
        Assert.False(Fix.For(file, Retype("a", "Y")(file))!.NeedsPerson);
    }

    [Fact]
    public void A_quote_follows_its_span_and_a_doubtful_one_needs_a_person()
    {
        const string record = """{"text":"ông Nam","entities":[{"start":0,"end":7,"label":"X","value":"ông Nam"}]}""";
        Assert.EndsWith("""{"start":4,"end":7,"label":"X","value":"Nam"}]}""", Read(record).With(Move("ông Nam", "Nam")));

        var linked = Read(record.Replace("value", "page", StringComparison.Ordinal));
        Assert.Equal("its \"page\" keeps the old words", linked.WarningFor(Move("ông Nam", "Nam")(linked)));
    }

    [Fact]
    public void An_id_that_a_relation_has_is_not_given_again() => Assert.Contains(
        """{"id":3,"start":2""",
        Read("""{"text":"a b","entities":[{"id":1,"start":0,"end":1,"label":"X"}],"relations":[{"from_id":1,"to_id":2}]}""")
            .With(Add("b", "X")),
        StringComparison.Ordinal);

    [Fact]
    public void Counting_by_spaces_must_fit_every_record()
    {
        const string fits = """{"text":"a b c.","spans":[{"start":0,"end":1,"token_start":0,"token_end":0,"label":"X"}]}""";
        const string disproves = """{"text":"d, e","spans":[{"start":3,"end":4,"token_start":2,"token_end":2,"label":"X"}]}""";
        Assert.Contains("\"token_start\":1,\"token_end\":1", Read(fits).With(Add("b", "X")), StringComparison.Ordinal);
        Assert.StartsWith("The spans have token indices", Read($"{fits}\n{disproves}").With(Add("b", "X")));

        var file = Read(fits);
        Assert.NotNull(file.ObstacleTo(Add("c", "X")(file)));
    }

    [Fact]
    public void A_rename_reaches_the_copies_in_relations()
    {
        const string span = """{"start":0,"end":1,"label":"PER"}""";
        var text = $$"""{"text":"a","spans":[{{span}}],"relations":[{"head_span":{{span}},"label":"R"}]}""";
        Assert.Equal(
            text.Replace("PER", "HUMAN", StringComparison.Ordinal),
            TextEdit.Apply(text, TypeRenaming.Plan(Read(text), "PER", "HUMAN").Edits));
    }

    private static AnnotatedFile Read(string text) => Fixture.Read(text, "jsonl");
}

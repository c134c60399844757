using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Formats.Changes;

namespace NerLsp.Tests.Formats;

public class BratChangeTests
{
    private const string Text = "😀 Lê Nam ở Huế\r\nvà Vinh";
    private const string Links = "R1\tLives Arg1:T1 Arg2:T9\r\nA1\tSure T1\r\n#1\tAnnotatorNotes T1\tnot T2\r\n";
    private const string Annotations = $"T1\tPER 5 8\tNam\r\n{Links}T2\tLOC 11 14\tHuế\r\n";

    [Fact]
    public void An_entity_keeps_its_id_and_what_refers_to_it()
    {
        Assert.Equal(Annotations.Replace("PER", "ORG", StringComparison.Ordinal), Read(Annotations).With(Retype("Nam", "ORG")));
        Assert.Equal(
            Annotations.Replace("5 8\tNam", "2 8\tLê Nam", StringComparison.Ordinal),
            Read(Annotations).With(Move("Nam", "Lê Nam")));
    }

    [Fact]
    public void New_entities_get_ids_that_nothing_refers_to_yet() => Assert.Equal(
        $"{Annotations}T10\tPER 2 4\tLê\r\nT11\tLOC 19 23\tVinh\r\n", Read(Annotations)
            .With(Add("Vinh", "LOCATION"), Add("Lê", "PER")));

    [Theory]
    [InlineData("", "T1\tLOCATION 19 23\tVinh\n")]
    [InlineData("T1\tLOC 11 14\tHuế", "T1\tLOC 11 14\tHuế\nT2\tLOC 19 23\tVinh")]
    [InlineData("T1\tLOC 12 15\tHuế\n", "T1\tLOC 12 15\tHuế\nT2\tLOC 20 24\tVinh\n")]
    [InlineData("T1\tLOC 15 17\tvà\n", "T1\tLOC 15 17\tvà\nT2\tLOC 18 22\tVinh\n")]
    public void A_new_line_counts_and_ends_as_the_others_do(string before, string after) =>
        Assert.Equal(after, Read(before).With(Add("Vinh", "LOC")));

    [Fact]
    public void A_span_over_a_line_end_is_cut_there() =>
        Assert.Equal("T1\tLOCATION 11 14;16 18\tHuế và\n", Read("").With(Add("Huế\r\nvà", "LOC")));

    [Fact]
    public void Removing_an_entity_that_something_refers_to_needs_a_person_and_says_what()
    {
        var file = Read(Annotations);

        var referred = Fix.For(file, Remove("Nam")(file))!;

        Assert.True(referred.NeedsPerson);
        Assert.Equal("Unwrap PER, although R1 (Lives), A1 (Sure), #1 (AnnotatorNotes) refer to it", referred.Title);
        Assert.Equal($"{Links}T2\tLOC 11 14\tHuế\r\n", TextEdit.Apply(Annotations, referred.Edits));
        Assert.False(Fix.For(file, Remove("Huế")(file))!.NeedsPerson);
    }

    [Fact]
    public void An_event_keeps_the_type_of_its_trigger()
    {
        var file = Read("T1\tStay 9 10\tở\nE1\tStay:T1\n");
        Assert.True(Fix.For(file, Retype("ở", "LOC")(file))!.NeedsPerson);
        Assert.Equal(
            "T1\tLive 9 10\tở\nE1\tLive:T1\n",
            TextEdit.Apply(file.Content.Annotations, TypeRenaming.Plan(file, "Stay", "Live").Edits));
    }

    private static AnnotatedFile Read(string annotations) => Fixture.Read(Text, "brat", annotations);
}

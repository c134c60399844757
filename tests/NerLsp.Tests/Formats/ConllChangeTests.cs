using NerLsp.Corpus.Passages;
using NerLsp.Review.Fixes;
using NerLsp.Review.Versions;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Formats.Changes;

namespace NerLsp.Tests.Formats;

/// <summary>Here a comma ends a line, and a space is a tab.</summary>
public class ConllChangeTests
{
    [Theory]
    [InlineData("a B-PER,b I-PER,x O,y O,z O", "a B-PER,b I-PER,x B-LOC,y I-LOC,z I-LOC")]
    [InlineData("a I-PER,b I-PER,x O,y O,z O", "a I-PER,b I-PER,x I-LOC,y I-LOC,z I-LOC")]
    [InlineData("a I-LOC,b I-LOC,x O,y O,z O", "a I-LOC,b I-LOC,x B-LOC,y I-LOC,z I-LOC")]
    [InlineData("a B-PER,b E-PER,x O,y O,z O", "a B-PER,b E-PER,x B-LOC,y I-LOC,z E-LOC")]
    [InlineData("a U-PER,b O,x O,y O,z O", "a U-PER,b O,x B-LOC,y I-LOC,z L-LOC")]
    [InlineData("a B-PER,b M-PER,c E-PER,x O,y O,z O", "a B-PER,b M-PER,c E-PER,x B-LOC,y M-LOC,z E-LOC")]
    [InlineData("a B_per,b O,x O,y O,z O", "a B_per,b O,x B_loc,y I_loc,z I_loc")]
    public void A_new_entity_follows_the_scheme_and_the_spelling(string before, string after) =>
        Assert.Equal(Rows(after), Read(before).With(Add("x y z", "LOCATION")));

    [Fact]
    public void In_IOB1_the_next_entity_has_a_B_only_while_its_own_type_stands_before_it()
    {
        Assert.Equal(Rows("a I-LOC,b B-LOC,c O"), Read("a O,b I-LOC,c O").With(Add("a", "LOC")));
        Assert.Equal(Rows("a O,b I-LOC,c O"), Read("a I-LOC,b B-LOC,c O").With(Remove("a")));
    }

    [Fact]
    public void A_new_outer_entity_pushes_the_inner_one_into_the_next_column_and_back()
    {
        const string flat = "1 Uni O O,2 Bonn B-LOC O,3 . O O";
        const string nested = "1 Uni B-ORG O,2 Bonn I-ORG B-LOC,3 . O O";
        Assert.Equal(Rows(nested), Read(flat).With(Add("Uni Bonn", "ORG")));
        Assert.Equal(Rows(flat), Read(nested).With(Remove("Uni Bonn")));
    }

    [Fact]
    public void Columns_that_have_the_inner_level_first_keep_that_order() => Assert.Equal(
        Rows("FC O B-ORG,Ulm B-LOC I-ORG,Uni O B-ORG,Bonn B-LOC I-ORG"),
        Read("FC O B-ORG,Ulm B-LOC I-ORG,Uni O O,Bonn B-LOC O").With(Add("Uni Bonn", "ORG")));

    [Fact]
    public void Joint_tags_keep_their_form() => Assert.Equal(
        Rows("in O+O,Uni O+B-ORG,Bonn B-LOC+I-ORG"), Read("in O+O,Uni O+O,Bonn B-LOC+O").With(Add("Uni Bonn", "ORG")));

    [Theory]
    [InlineData("a B-ORG,b I-ORG|B-LOC,Uni O,Bonn B-LOC", "a B-ORG,b I-ORG|B-LOC,Uni B-ORG,Bonn I-ORG|B-LOC")]
    [InlineData("a B-ORG,b B-LOC+I-ORG,Uni O,Bonn B-LOC", "a B-ORG,b B-LOC+I-ORG,Uni B-ORG,Bonn B-LOC+I-ORG")]
    [InlineData("a B-ORG,b I-ORG B-LOC,c O,Uni O,Bonn B-LOC", "a B-ORG,b I-ORG B-LOC,c O,Uni B-ORG,Bonn I-ORG B-LOC")]
    [InlineData("a B-ORG _,b I-ORG B-LOC,Uni O _,Bonn B-LOC _", "a B-ORG _,b I-ORG B-LOC,Uni B-ORG _,Bonn I-ORG B-LOC")]
    public void Levels_that_a_row_does_not_use_stay_as_the_file_has_them(string flat, string nested)
    {
        Assert.Equal(Rows(nested), Read(flat).With(Add("Uni Bonn", "ORG")));
        Assert.Equal(Rows(flat), Read(nested).With(Remove("Uni Bonn")));
    }

    [Fact]
    public void Of_two_layers_only_the_first_changes() => Assert.Equal(
        Rows("a B-ORG B-ORG,b B-PER B-PER,c B-LOC O"), Read("a B-ORG B-ORG,b B-PER B-PER,c O O").With(Add("c", "LOC")));

    [Fact]
    public void A_row_that_leaves_out_an_inner_column_gets_it() => Assert.Equal(
        Rows("a O O,b O O,c O O,d O O,Uni B-ORG O,Bonn I-ORG B-LOC"),
        Read("a O O,b O O,c O O,d O O,Uni B-ORG O,Bonn I-ORG").With(Add("Bonn", "LOC")));

    [Fact]
    public void Only_the_cells_of_the_entity_change()
    {
        const string text =
            "-DOCSTART- -X- -X- O\r\n\r\n# a note\r\nB-52   NNP  B-NP  B-MISC \r\nflew   VBD  B-VP  O\r\nO      UH   B-NP  I-PER";
        Assert.Equal(
            text.Replace("B-MISC", "B-ORG", StringComparison.Ordinal), Fixture.Read(text, "conll").With(Retype("B-52", "ORG")));
    }

    [Theory]
    [InlineData("Uni B-ORG,Bonn I-ORG", "Bonn", "The file cannot hold a tag inside another.")]
    [InlineData("Bonn-Tour O,Ulm B-LOC", "Bonn", "The file can tag whole tokens only.")]
    [InlineData("Bad O,,Ulm O", "Bad\nUlm", "A tag cannot run past the end of its sentence.")]
    [InlineData("a B-ORG O,b I-ORG|B-LOC B-PER,c O O", "c", "several tags in a cell and several columns")]
    public void What_the_file_cannot_hold_is_refused(string text, string words, string reason) =>
        Assert.Contains(reason, Read(text).With(Add(words, "LOC")), StringComparison.Ordinal);

    [Fact]
    public void A_flat_file_gets_the_outer_entity_alone_and_no_finding_inside_a_tag()
    {
        var reviewer = new VersionReviewer(new() { Models = new FixedModel(Fixture.Vietnamese), MinConfidence = 0.1 });
        const string start = "Ông O,Nam B-PER,học O,ở O";
        var untagged = reviewer.Review(Rows($"{start},Đại O,học O,Huế O,. O"), "conll");

        var fixedText = untagged.Apply(untagged.FixesFor(Assert.Single(untagged.Findings))[0]);

        Assert.Equal(Rows($"{start},Đại B-ORG,học I-ORG,Huế I-ORG,. O"), fixedText);
        Assert.Empty(reviewer.Review(fixedText, "conll").Findings);
    }

    [Fact]
    public void An_unused_column_before_the_entities_is_no_level() =>
        Assert.Equal(Rows("Ulm N O B-LOC,Bonn N O B-LOC"), Read("Ulm N O B-LOC,Bonn N O O").With(Add("Bonn", "LOC")));

    private static string Rows(string text) => text.Replace(' ', '\t').Replace(',', '\n') + "\n";

    private static AnnotatedFile Read(string text) => Fixture.Read(Rows(text), "conll");
}


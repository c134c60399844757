using System.Text;
using System.Text.Json;
using NerLsp.Corpus.Files;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Formats;

/// <summary>The corners of each form. In a file's text, a semicolon and a space end a line.</summary>
public sealed class ReadingTests : IDisposable
{
    private const string Hipe =
        "TOKEN\tNE-COARSE-LIT\tNE-FINE-LIT\tMISC; # hipe2022:document_id = a; Ida\tB-pers\tB-pers.ind\tEndOfSentence; "
        + "Moe\tI-pers\tI-pers.ind\tNoSpaceAfter; .\tO\tO\tEndOfSentence; So\tO\tO\t_; ; # hipe2022:document_id = b; Ulm\tB-loc\tB-loc.town\t_";

    private const string GoldAndPredicted = "Ida B-PER B-PER; Moe I-PER O; left O O; Ulm B-LOC B-ORG";
    private const string Moved = "\"text\": \"😀😀 Ida Moe left Ulm for Bonn today.\"";

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.conll", "Low\tO; folic\tB; acid\tI; hurts\tO", "ENTITY folic acid")]
    [InlineData("a.txt", "Ida\tPER; Moe\tPER; saw\tO; New\tLOC; Ulm\tLOC", "PER Ida Moe", "LOC New Ulm")]
    [InlineData("a.txt", "Mr\tO; Moe\tperson-other; in\tO; Ulm\tlocation-GPE", "person-other Moe", "location-GPE Ulm")]
    [InlineData("a.txt", "the O; Bank B-ORG; of I-ORG; Ulm I-ORG B-LOC; shut O", "ORG Bank of Ulm", "LOC Ulm")]
    [InlineData("a.txt", "the\tO\t; Uni\tB-ORG\t; Ulm\tI-ORG\tB-LOC; shut\tO\t", "ORG Uni Ulm", "LOC Ulm")]
    [InlineData("a.txt", "the\tO\t_; Uni\tB-ORG\t_; Ulm\tI-ORG\tB-LOC; shut\tO\t_", "ORG Uni Ulm", "LOC Ulm")]
    [InlineData("a.txt", "the O; Uni B-ORG; Ulm I-ORG|B-LOC; Nord I-ORG; shut O", "ORG Uni Ulm Nord", "LOC Ulm")]
    [InlineData("a.txt", "the O; Uni B-ORG; Ulm B-LOC,I-ORG; Nord I-ORG; shut O", "ORG Uni Ulm Nord", "LOC Ulm")]
    [InlineData("a.txt", "-DOCSTART- -X- O; Ida -X- _ B-First Name; is -X- _ O; in -X- _ O; Ulm -X- _ B-LOC", "First Name Ida", "LOC Ulm")]
    [InlineData("a.txt", "in IN O; New Ulm NNP B-LOC; Ida B-PER; ran VB O; far RB O", "LOC New Ulm", "PER Ida")]
    [InlineData("a.conll", "Ida\tB-PER; ran; to; Ulm\tB-LOC; today", "PER Ida", "LOC Ulm")]
    [InlineData("a.csv", "Sentence #,Word,Tag; 1,Ida,PERSON; 1,ran,OTHER; 1,Moe,PERSON; 2,Kim,PERSON; 2,sat,OTHER", "PERSON Ida", "PERSON Moe", "PERSON Kim")]
    [InlineData("a.csv", "sep=,; Tag,Word,Sentence; B-PER,Ida,1; I-PER,Moe,; O,ran,; B-LOC,Ulm,2; O,too,", "PER Ida Moe", "LOC Ulm")]
    [InlineData("a.csv", "prev-iob,word,tag; START,in,O; O,New,B-geo; B-geo,Ulm,I-geo; I-geo,now,O; O,too,O", "geo New Ulm")]
    [InlineData("a.tsv", "NNP\tIda\tB-PER; VBD\tsaw\tO; NNP\tUlm\tB-LOC", "PER Ida", "LOC Ulm")]
    [InlineData("a.txt", "en:Ida\tB-PER; en:Moe\tI-PER; en:ran\tO", "PER Ida Moe")]
    [InlineData("a.txt", "See [Work of Art]the Kiss[/Work of Art].", "Work of Art the Kiss")]
    [InlineData("a.csv", "mot;étiquette\nIda;B-PER\n\";\";O\nUlm;B-LOC", "PER Ida", "LOC Ulm")]
    [InlineData("a.conllu", "1-2\tim\t_\t_\t_\t_\t_\t_\t_\t_; 1\tin\t_\t_\t_\t_\t_\t_\t_\t_; 2\tdem\t_\t_\t_\t_\t_\t_\t_\t_; 3\tHarz\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No|ner=S-LOC", "LOC Harz")]
    [InlineData("a.tsv", Hipe, "pers Ida Moe", "loc Ulm")]
    [InlineData("a.txt", GoldAndPredicted, "PER Ida Moe", "LOC Ulm")]
    [InlineData("a.tsv", "#FORMAT=WebAnno TSV 3.2; #T_SP=webanno.custom.Names|kind; ; 1-1\t0-3\tUni\tORG[1]; 1-2\t4-9\tUlmer\tORG[1]; 1-2.1\t4-7\tUlm\tLOC\\_X|ORG[1]", "ORG Uni Ulmer", "LOC_X Ulm")]
    [InlineData("a.txt", "Ida/PERSON Moe/PERSON ate/O 1/2/O in/O Ulm/LOCATION", "PERSON Ida Moe", "LOCATION Ulm")]
    [InlineData("a.txt", "Ida/B-PER; Moe/I-PER; ran/O; ; Ulm/B-LOC", "PER Ida Moe", "LOC Ulm")]
    [InlineData("a.txt", "[sic] [DRUG]Aspirin[/DRUG] [b]helps[/b] [1].", "DRUG Aspirin")]
    [InlineData("a.xml", "<TEI><teiHeader><persName>Ed</persName></teiHeader><p><persName>\n<forename>Ida</forename>\n</persName> <location>59 10</location></p></TEI>", "PERSON Ida")]
    [InlineData("a.jsonl", """{"text": "Ida left Ulm.", "tokens": ["Ida", "left", "Ulm", "."], "ner_tags": ["B-PER", "O", "B-LOC", "O"]}""", "PER Ida", "LOC Ulm")]
    [InlineData("a.jsonl", """{"text": "Ida left", "annotations": [{"label": 2, "start_offset": 0, "end_offset": 3}]}""", "2 Ida")]
    [InlineData("a.jsonl", """{"text": "Ida left", "spans": [[0, 3]]}""", "ENTITY Ida")]
    [InlineData("a.json", "{\n \"text\": \"Ida left\",\n \"spans\": [{\"span\": [0, 3], \"type\": \"PER\"}]\n}", "PER Ida")]
    [InlineData("a.jsonl", $$"""{{{Moved}}, "spans": [{"start": 5, "end": 12, "label": "PER"}]}""", "PER Ida Moe")]
    [InlineData("a.jsonl", $$"""{{{Moved}}, "label": [[3, 10, "PER"]]}""", "PER Ida Moe")]
    [InlineData("a.jsonl", $$"""{{{Moved}}, "spans": [[3, 9, "PER"], [16, 18, "LOC"], [24, 27, "LOC"]]}""", "PER Ida Moe", "LOC Ulm", "LOC Bonn")]
    [InlineData("a.jsonl", """{"text": "👩‍👩‍👧 Ida left", "label": [[2, 5, "PER"]]}""", "PER Ida")]
    [InlineData("a.jsonl", """{"text": "😀我在北京住", "label": [[4, 6, "LOC"]]}""", "LOC 北京")]
    public void The_entities_are_those_that_the_file_means(string name, string text, params string[] entities)
    {
        Assert.Equal(0, Convert(name, text).Status);
        Assert.Equal(entities, _folder.EntitiesIn("out/a.jsonl"));
    }

    [Theory]
    [InlineData("a.conll", "Mr\t0; Moe\t1; ran\t0", "\"labels\" in nerlsp.json")]
    [InlineData("a.jsonl", """{"tokens": ["Mr", "Moe"], "ner_tags": [0, 1]}""", "\"labels\" in nerlsp.json")]
    [InlineData("a.jsonl", """{"text": "Ida", "ents": [[0, 3, "PER"]]}""", "seem to be in \"ents\"")]
    [InlineData("a.jsonl", """{"text": "Ida", "ner": [{"word": "Ida", "type": "PER"}]}""", "seem to be in \"ner\"")]
    [InlineData("a.conll", "version https://git-lfs.github.com/spec/v1; oid sha256:00; size 1", "Git LFS")]
    [InlineData("a.csv", "text,labels; Ida lives in Ulm,B-PER O O B-LOC; Moe left,B-PER O", "do not match their tokens")]
    [InlineData("a.conllu", "1\tIda\t_\t_\t_\t_\t_\t_\t_\tNE=PER_1; 2\tran\t_\t_\t_\t_\t_\t_\t_\t_", "numbered")]
    [InlineData("a.jsonl", """{"text": "Ida Moe ran", "tokens": ["Ida", "Moe", "ran"], "entities": [[0, 2, "PER"]]}""", "count tokens")]
    [InlineData("a.conll", "Ida; ran; far", "no column holds tags")]
    [InlineData("a.conll", "d 0 Ida (PERSON* -; d 1 Moe *) -; d 2 ran * -", "CoNLL-2012")]
    [InlineData("a.csv", "id,text; 1,\"Mr <ENAMEX TYPE=\"\"PERSON\"\">Moe</ENAMEX> ran.\"", "ENAMEX in quoted cells")]
    [InlineData("a.txt", "[PER Ida Moe] ran to [LOC Ulm] with the dog.", "names in brackets")]
    [InlineData("a.txt", "[Ida Moe](PER) ran to [Ulm](LOC) with the dog.", "names in brackets")]
    [InlineData("a.txt", "Ida/PER ran to Ulm/LOC with the dog.", "tags on the names alone")]
    [InlineData("a.txt", "Ida/NNP ran/VBD to/TO the/DT shop/NN", "word/TAG")]
    [InlineData("a.txt", "She took <DRUG>aspirin</DRUG> for it.", "\"types\" in nerlsp.json")]
    [InlineData("a.txt", "DATA = [('Ida ran', {'entities': [(0, 3, 'PER')]})]", "Python")]
    [InlineData("a.xml", "<p><name type=\"person\">Ida</name> ran.</p>", "type in an attribute")]
    public void A_file_that_looks_annotated_and_is_not_understood_is_an_error_and_stays(string name, string text, string form)
    {
        Convert(name, text).AssertFails(name, form);
        _folder.Run($"tag ~/in/{name} --in-place --model en").AssertFails(form);
        Assert.Equal(Lines(text), _folder.Read($"in/{name}"));
    }

    [Theory]
    [InlineData("See the chart [PERSON 1] and/or the ORG chart.")]
    [InlineData("He said [b]no[/b]; and left <START> there.")]
    [InlineData("O Captain; O heart; the ship is in the port")]
    [InlineData("O; B-PER; I-PER; B-LOC; I-LOC")]
    [InlineData("a/b/c.html; d/e/f.html; g/h/i.html")]
    public void Prose_with_odd_marks_is_prose(string text)
    {
        Assert.Contains("a.txt: there were no tags to read", Convert("a.txt", text).Errors);
        Assert.Empty(_folder.EntitiesIn("out/a.jsonl"));
    }

    [Fact]
    public void HIPE_has_its_documents_and_sentences_and_says_which_layer_is_read()
    {
        Assert.Contains("a.tsv: column NE-COARSE-LIT is read", Convert("a.tsv", Hipe).Errors);
        var texts = File.ReadLines(_folder["out/a.jsonl"])
            .Select(line => JsonElement.Parse(line).GetProperty("text").GetString());
        Assert.Equal(["Ida Moe.\nSo\n", "Ulm\n"], texts);
    }

    [Theory]
    [InlineData("", " --column NE-FINE-LIT")]
    [InlineData("""{ "column": 3 }""", "")]
    [InlineData("""{ "column": 2 }""", " --column 3")]
    public void A_flag_or_a_key_chooses_the_layer(string config, string flag)
    {
        _folder.Write("in/nerlsp.json", config);
        Assert.DoesNotContain("other layer", Convert("a.tsv", Hipe, flag).Errors);
        Assert.Equal(["pers.ind Ida Moe", "loc.town Ulm"], _folder.EntitiesIn("out/a.jsonl"));
    }

    [Fact]
    public void One_column_is_scored_against_another() => Assert.Equal(
        0,
        _folder.Run(
            $"eval {_folder.Write("a.txt", Lines(GoldAndPredicted))} --predicted-column 3 --format json").Json.GetProperty("f1")
            .GetDouble());

    [Theory]
    [InlineData("", "", "read as UTF-16 units", "Ida Moe")]
    [InlineData("", " --offsets code-points", "ends inside", "a Moe l")]
    [InlineData("""{ "offsets": "code-points" }""", "", "ends inside", "a Moe l")]
    public void The_counting_is_said_and_a_flag_or_a_key_fixes_it(string config, string flag, string note, string words)
    {
        _folder.Write("in/nerlsp.json", config);
        Assert.Contains(note, Convert("a.jsonl", $$"""{{{Moved}}, "spans": [[5, 12, "PER"]]}""", flag).Errors);
        Assert.Equal([$"PER {words}"], _folder.EntitiesIn("out/a.jsonl"));
    }

    [Theory]
    [InlineData("[[5, 12, \"PER\"]]", "[[5, 12, \"PER\"], [18, 21, \"LOC\"]]")]
    [InlineData("[[3, 5, \"PER\"], [7, 9, \"PER\"], [24, 27, \"LOC\"]]", "[[3, 5, \"PER\"], [7, 9, \"PER\"], [16, 18, \"LOC\"], [24, 27, \"LOC\"]]")]
    public void A_new_span_is_counted_as_the_others_are(string before, string after) => Assert.Equal(
        $$"""{{{Moved}}, "spans": {{after}}}""", Fixture.Read($$"""{{{Moved}}, "spans": {{before}}}""", "jsonl")
            .With(Changes.Add("Ulm", "LOC")));

    [Fact]
    public void Two_spans_that_end_a_letter_early_are_reported_and_converted_whole()
    {
        Assert.Contains(
            "as if ends were inclusive",
            Convert("a.jsonl", """{"text": "Ida left Ulm today", "spans": [[0, 2, "PER"], [9, 11, "LOC"]]}""").Errors);
        Assert.Equal(["PER Ida", "LOC Ulm"], _folder.EntitiesIn("out/a.jsonl"));
        Assert.Equal(["split-word", "split-word"], _folder.Run("check ~/in --min-confidence 1 --format json").Codes);
    }

    [Fact]
    public void An_inner_level_that_first_shows_late_in_a_file_is_read()
    {
        Convert("a.conll", string.Concat(Enumerable.Repeat("so O; far O; ; ", 11_000)) + "Uni B-ORG; Ulm I-ORG B-LOC");
        Assert.Equal(["ORG Uni Ulm", "LOC Ulm"], _folder.EntitiesIn("out/a.jsonl"));
    }

    [Fact]
    public void A_Label_Studio_task_has_its_first_annotation_and_keeps_its_relations()
    {
        const string result = """{"id": "r1", "type": "labels", "value": {"start": 0, "end": 3, "labels": ["PER"]}}""";
        var file = Fixture.Read(
            $$"""
            [{"data": {"ner": "Ida left Ulm"}, "annotations": [{"was_cancelled": true, "result": []},
              {"result": [{{result}}, {"type": "relation", "from_id": "r1", "to_id": "r1"},
                {"type": "choices", "value": {"start": 0, "end": 3, "choices": ["sure"]} }]}, {"result": []}]}]
            """,
            "jsonl");
        Assert.StartsWith("the first annotation of each task is read", Assert.Single(file.Notices));
        Assert.Equal("a relation refers to it", file.WarningFor(Changes.Remove("Ida")(file)));
        Assert.Contains(
            """{"id": "span-9-12", "type": "labels", "value": {"start": 9, "end": 12, "labels": ["LOC"]}}""",
            file.With(Changes.Add("Ulm", "LOC")));
    }

    [Theory]
    [InlineData("conll", "Ida\tPER; Moe\tO; ran\tO", "Moe", "PER", "cannot keep two entities of one type apart")]
    [InlineData("conll", "Ida\tB; Moe\tO; ran\tO", "Moe", "PER", "no label for that type")]
    [InlineData("enamex", "<persName>Ida</persName> ran", "ran", "MISC", "persName, placeName and orgName only")]
    [InlineData("enamex", "<START:person> Ida <END> left Ulm.", "Ulm", "LOC", "whole tokens")]
    public void What_a_form_cannot_hold_is_refused(string format, string text, string words, string type, string reason) =>
        Assert.Contains(reason, Fixture.Read(Lines(text), format).With(Changes.Add(words, type)));

    [Fact]
    public void A_name_that_TEI_marks_in_another_way_is_neither_reported_nor_tagged()
    {
        const string text = "<p>Ông <persName>Lê Văn Nam</persName> sống ở <name type=\"place\">Hà Nội</name> từ nhỏ.</p>";
        _folder.Write("a.xml", text);
        var result = _folder.Run("check ~");
        Assert.Equal((0, text), (result.Status, _folder.Run("tag ~").Output));
        Assert.Contains("a.xml: the words in name, rs", result.Errors);
    }

    [Fact]
    public void A_gzipped_file_is_fixed_gzipped_and_one_that_is_cut_short_is_refused()
    {
        var packed = Gzip.Pack(
            Encoding.UTF8.GetBytes(Fixture.Tags("Tôi ở [L [L Huế]].\n") + string.Join('\n', Enumerable.Range(0, 3000))));
        var path = _folder.Write("a.muc.gz", packed[..^40]);
        _folder.Run("check ~/a.muc.gz --fix").AssertFails("a.muc.gz", "not a whole gzip file");

        _folder.Write("a.muc.gz", packed);
        _folder.Run("check ~ --fix");
        Assert.True(Gzip.Starts(File.ReadAllBytes(path)));
        Assert.StartsWith(Fixture.Tags("Tôi ở [L Huế].\n0\n"), SourceFile.Read(path).Text);
    }

    private static string Lines(string text) => text.Replace("; ", "\n", StringComparison.Ordinal) + "\n";

    private CommandResult Convert(string name, string text, string flags = "")
    {
        _folder.Write($"in/{name}", Lines(text));
        return _folder.Run($"convert ~/in --to jsonl --out ~/out{flags}");
    }
}

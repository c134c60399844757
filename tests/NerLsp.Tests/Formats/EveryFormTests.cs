using System.Text;
using CsCheck;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Tests.Formats;

/// <summary>Each form is recognised with no flag, and is read, fixed, learned and changed like any other.</summary>
public sealed class EveryFormTests : IDisposable
{
    private const string ReadOnlyForm = "WebAnno TSV";

    private static readonly ReadingOptions Options = CorpusConfig.Parse(
        Path.GetFullPath("nerlsp.json"), WrittenForms.Config).Reading;
    private static readonly string[] Vocabulary =
        ["Nam", "ở", "Huế", "a\"b", "x\\y", "1/2", "O", "B-52", "7", ",", "\"", "và", "của"];

    private readonly TestFolder _folder = new();

    public EveryFormTests() => _folder.Write("in/nerlsp.json", WrittenForms.Config);

    public static TheoryData<string> Forms => [.. WrittenForms.All.Select(form => form.Name)];

    public static TheoryData<string> WritableForms => [.. WrittenForms.All.Select(form => form.Name).Except([ReadOnlyForm])];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Forms))]
    public void It_is_found_in_a_folder_and_converted(string name)
    {
        Write(name, Sample("LOC"));
        Assert.Equal(0, _folder.Run("convert ~/in --to jsonl --out ~/out").Status);
        Assert.Equal(
            ["PERSON Lê Văn Nam", "LOCATION Huế", "LOCATION Hà Nội"], _folder.EntitiesIn("out/a.jsonl", TypeNames.Default.KeyOf));
    }

    [Theory]
    [MemberData(nameof(WritableForms))]
    public void A_wrong_type_is_found_and_fixed_in_place(string name)
    {
        var path = Write(name, Sample("PER"));
        Assert.Equal(["wrong-type"], _folder.Run("check ~/in --format json").Codes);
        Assert.Equal(0, _folder.Run("check ~/in --fix --min-confidence 0.5").Status);
        Assert.Equal(WrittenForms.Named(name).Write(Sample("LOC")), File.ReadAllText(path));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void It_is_read_gzipped_and_learned(string name)
    {
        var form = WrittenForms.Named(name);
        _folder.Write($"in/{form.FileName}.gz", Gzip.Pack(Encoding.UTF8.GetBytes(form.Write(Sample("LOC")))));
        var result = _folder.Run("train ~/in --out ~/m.nerlsp --recipe fast --from-scratch");
        Assert.Contains("2 sentences, 2 types", result.Errors);
    }

    [Theory]
    [InlineData("words and numbers")]
    [InlineData("spaCy")]
    public void A_first_record_may_be_long(string name)
    {
        Write(name, [new([.. Enumerable.Repeat("word", 20_000), "Ida"], [new(20_000, 20_001, "PER")])]);
        _folder.Run("convert ~/in --to jsonl --out ~/out");
        Assert.Equal(["PER Ida"], _folder.EntitiesIn("out/a.jsonl"));
    }

    [Fact]
    public void WebAnno_is_checked_but_never_written()
    {
        var path = Write(ReadOnlyForm, Sample("PER"));
        var checkResult = _folder.Run("check ~/in --fix --min-confidence 0.5 --format json");
        Assert.Equal((2, "wrong-type"), (checkResult.Status, Assert.Single(checkResult.Codes)));
        _folder.Run("tag ~/in --in-place").AssertFails("WebAnno TSV");
        Assert.Equal(WrittenForms.Named(ReadOnlyForm).Write(Sample("PER")), File.ReadAllText(path));
    }

    [Theory]
    [MemberData(nameof(WritableForms))]
    public void After_a_random_change_it_is_the_file_with_the_intended_entities(string name) => Seeded.ForAll(Gen.Int, 60, seed =>
    {
        var random = new Random(seed);
        var form = WrittenForms.Named(name);
        string[] words = ["Hôm", .. random.GetItems(Vocabulary, random.Next(2, 7)), "nay"];
        var (old, fresh) = (RandomEntity(), RandomEntity());
        if (old is null && fresh is null) return;

        var file = Read(form, old);
        var passage = file.Passages[^1];
        var entity = old is null ? null : passage.Entities[^1];
        var start = passage.Text.LastIndexOf("Hôm", StringComparison.Ordinal);
        var change = fresh is null
            ? AnnotationChange.Remove(entity!)
            : new(
                passage,
                [],
                [new(new TextRange(OffsetOf(fresh.First), OffsetOf(fresh.End) - 1).Shift(start), fresh.Type, entity)]);
        Assert.Equal(Read(form, fresh).Text, file.With(_ => change));

        int OffsetOf(int word) => words[..word].Sum(before => before.Length + 1);

        FormEntity? RandomEntity() => random.Next(words.Length + 2) is var first && first < words.Length
            ? new(first, random.Next(first, words.Length) + 1, RandomCorpus.Types[random.Next(3)])
            : null;

        AnnotatedFile Read(WrittenForm written, FormEntity? tagged)
        {
            var text = written.Write([.. Sample("ORG"), new(words, tagged is null ? [] : [tagged])]);
            return FormatTable.Recognize(written.FileName, text)
                .Read(new(written.FileName, text) { Options = Options }, TypeNames.Default);
        }
    });

    [Theory]
    [MemberData(nameof(Forms))]
    public void Any_damage_gives_a_file_whose_repairs_keep_its_text_or_an_error(string name)
    {
        var form = WrittenForms.Named(name);
        FuzzTests.AssertSurvives(Encoding.UTF8.GetBytes(form.Write(Sample("LOC"))), 400, bytes =>
        {
            var content = new FileContent(form.FileName, Encoding.UTF8.GetString(bytes)) { Options = Options };
            var format = FormatTable.Recognize(content.Name, content.Text);
            var review = new Reviewer().Review(names => format.Read(content, names), new());
            Assert.All(
                review.File.Documents(), document => Assert.All(document.Entities, entity => document.Locate(entity.Range)));
            Assert.All(review.File.Losses, loss => Assert.NotEmpty(loss.What));
            for (var offset = 0; offset <= content.Text.Length; offset += 7) review.File.CursorAt(offset);
            Assert.Equal(review.File.PlainText(), WholeFileFix.Of(review).Review.File.PlainText());
            Assert.All(review.Findings.SelectMany(review.FixesFor), fix => Assert.NotEqual(content.Text, review.Apply(fix)));
        });
    }

    private static FormSentence[] Sample(string typeOfCity) =>
    [
        new("Ông Lê Văn Nam đã đến Huế , rồi về nhà .".Split(' '), [new(1, 4, "PER"), new(6, 7, "LOC")]),
        new("Chúng tôi sống ở Hà Nội từ năm ngoái .".Split(' '), [new(4, 6, typeOfCity)]),
    ];

    private string Write(string name, FormSentence[] sentences) =>
        _folder.Write($"in/{WrittenForms.Named(name).FileName}", WrittenForms.Named(name).Write(sentences));
}

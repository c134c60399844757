using CsCheck;
using NerLsp.Corpus;
using NerLsp.Corpus.Sections;
using NerLsp.Corpus.Text;
using NerLsp.Review.Auditing;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Findings;
using NerLsp.Review.Ranking;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;
using NerLsp.Tagging.Words;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Corpora;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Review;

/// <summary>
/// The oracle: a file that is edited and read in sections has the findings of one that is read whole and afresh.
/// </summary>
public class IncrementalTests
{
    private static readonly PieceSize Tiny = new(Usual: 60, Longest: 150);
    private static readonly ReviewOptions Everything = new() { Models = new FixedModel(Vietnamese), MinConfidence = 0 };

    private static readonly Gen<string> Sentence = Gen.Select(
        Texts.OneOf(
            "Họ đến @ hôm qua.", "Theo @, giá gạo giảm.", "Tôi gặp @ ở đó rồi.", "[O Hội @] họp lại.", "Nhà của @ rất rộng và"),
        Texts.OneOf(
            "zolba", "[O zolba]", "[P zolba]", "[P Hà Nội]", "[L Hà Nội]", "Hà Nội", "[L Hà Nộ]i", "[P Lê Văn Tư]", "Lê Văn Tư"),
        (frame, name) => Tags(frame.Replace("@", name, StringComparison.Ordinal)));

    private static readonly Gen<string> Line = Gen.Frequency(
        (12, Sentence.Select(sentence => $"{sentence}\n")),
        (1, Texts.OneOf("\n", "</DOC>\n<DOC>\n", "<p>\n", "Tin mới\r\n")));

    private static readonly Gen<string> Rows = Gen.Select(
        Texts.OneOf(
            "Họ O,đến O,@,hôm O,qua O,. O", "Theo O,@,giá O,gạo O,giảm O,. O", "-DOCSTART- O,,Tôi O,gặp O,@,ở O,đó O,. O"),
        Texts.OneOf(
            "zolba O",
            "zolba B-ORG",
            "zolba B-PER",
            "Hà B-LOC,Nội I-LOC",
            "Hà B-PER,Nội I-PER",
            "Hà O,Nội O",
            "Hà I-LOC,Nội I-LOC"),
        (frame, name) => frame.Replace("@", name, StringComparison.Ordinal).Replace(',', '\n') + "\n\n");

    [Fact]
    public void Whole_lines_of_ENAMEX_come_and_go() =>
        AssertEqualAfterEdits("enamex", Line, Line, atLineStarts: true, Everything);

    [Fact]
    public void Anything_is_typed_anywhere_in_ENAMEX() =>
        AssertEqualAfterEdits("enamex", Line, Texts.Piece, atLineStarts: false, Everything);

    [Fact]
    public void Broken_markup_stands_at_the_edges_of_sections() =>
        AssertEqualAfterEdits(
            "enamex", Texts.Any.Select(text => $"{text} xong.\n"), Texts.Piece, atLineStarts: false, Everything, lines: 5);

    [Fact]
    public void Whole_sentences_of_columns_come_and_go() =>
        AssertEqualAfterEdits("conll", Rows, Rows, atLineStarts: true, Everything);

    [Fact]
    public void Anything_is_typed_anywhere_in_columns() =>
        AssertEqualAfterEdits(
            "conll",
            Rows,
            Texts.OneOf(
                "\n", "\n\n", " ", "x", "E-", "S-PER", " B-ORG", "+I-ORG", "# text = Họ\n", "-DOCSTART-", "<s>\n", "PERSN", ""),
            atLineStarts: false,
            Everything);

    [Fact]
    public void A_ranker_and_a_review_s_lessons_reach_across_sections()
    {
        var corpus = TrainingCorpusOf(string.Concat(Seeded.Cases(Line, 60).Select((line, number) => $"Năm {number} {line}")));
        var learned = LearnedCorpus.Learn(
            corpus, TrainingPlans.For(corpus, Recipes.Load("fast")), witness: null, foldCount: 2, new(Threads: 1));
        var options = Everything with { Models = new FixedModel(learned.For("", TypeNames.Default)) };
        var first = Fixture.Review("Họ đến [P Hà Nội] hôm qua.\nTheo zolba, giá gạo giảm.\n", options);
        var teaching = new Teaching([.. first.Findings.Select(finding => first.AcceptanceOf(finding)!)]);

        AssertEqualAfterEdits("enamex", Line, Line, atLineStarts: true, options with { Teaching = teaching }, cases: 8);
    }

    [Fact]
    public void The_other_files_of_the_corpus_change() =>
        Seeded.ForAll(Gen.Select(Line.Array[12], Gen.Select(Gen.Int[0, 2], Line.Array[0, 4]).Array[8]), 12, sample =>
        {
            var file = new EditedFile("enamex", string.Concat(sample.Item1), Tiny);
            var corpus = new SavedFiles();
            var options = Everything with { Corpus = new(corpus.Index, Path.GetFullPath("m.txt")), Facts = corpus.Facts };
            foreach (var (which, lines) in sample.Item2)
            {
                var name = new[] { "a.txt", "m.txt", "z.txt" }[which];
                if (lines.Length == 0) corpus.Remove(Path.GetFullPath(name));
                else corpus.Set(
                    new(Path.GetFullPath(name), Read(string.Concat(lines), name: name).Documents()), TypeNames.Default);
                file.AssertEqualsFresh(options);
            }
        });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_large_file_that_was_alone_is_evidence_once_another_is_saved_or_reviewed(bool isSaved)
    {
        var corpus = new SavedFiles();
        var large = Tags($"Họ đến [O zolba] hôm qua.{new string(' ', 1_000_000)}\n");
        var words = WordHashes.Of("zolba", [new(0, 5)]);
        corpus.Set(new(Path.GetFullPath("a.txt"), Read(large).Documents()), TypeNames.Default);
        corpus.ServeAsEvidenceFor(Path.GetFullPath("a.txt"));
        Assert.Empty(corpus.Index.PlacesOf(words, ownKey: null));

        if (isSaved) corpus.Set(new(Path.GetFullPath("b.txt"), Read(Tags("Theo [P Lan].")).Documents()), TypeNames.Default);
        else corpus.ServeAsEvidenceFor(Path.GetFullPath("b.txt"));
        Assert.Single(corpus.Index.PlacesOf(words, ownKey: null));
    }

    [Fact]
    public void A_tag_inside_an_unknown_type_follows_its_other_mentions()
    {
        var file = new EditedFile(
            "enamex", Tags("Họ mua <ENAMEX TYPE=\"PRODUCT\">bao [P gạo]] ở [L Huế] vào mùa hè.\n"), PieceSize.Endless);
        var alone = file.Review(Everything).Findings[0].Confidence;
        foreach (var line in new[] { "Giá gạo năm nay tăng.\n", "Mẹ nấu gạo mới.\n", "Kho gạo đã đầy.\n" })
        {
            file.Edit(file.Text.Length, 0, line);
            file.AssertEqualsFresh(Everything);
        }
        Assert.True(file.Review(Everything).Findings[0].Confidence > alone);
    }

    [Theory]
    [InlineData("enamex")]
    [InlineData("conll")]
    public void A_keystroke_reads_one_section_and_decodes_one_sentence(string format)
    {
        var parts = Seeded.Cases(format == "conll" ? Rows : Line, 200);
        var file = new EditedFile(format, string.Concat(parts), new(Usual: 300, Longest: 1000));
        var before = file.Review(Everything);
        var decoded = file.SentencesDecoded;

        file.Edit(file.Text.ToString().IndexOf("gạo", file.Text.Length / 2, StringComparison.Ordinal), 0, "x");
        var after = file.Review(Everything);

        Assert.True(before.File.Sections.Count > 10);
        Assert.Single(after.File.Sections.Except(before.File.Sections));
        Assert.Single(after.Judged.Sections.Except(before.Judged.Sections));
        Assert.Equal(decoded + 1, file.SentencesDecoded);
    }

    [Theory]
    [InlineData("enamex")]
    [InlineData("conll")]
    public void A_review_in_turns_and_a_fix_of_all_equal_those_of_the_whole(string format)
    {
        var file = new EditedFile(format, string.Concat(Seeded.Cases(format == "conll" ? Rows : Line, 150)), Tiny);
        var options = Everything with { FixConfidence = 0.5 };
        var whole = file.ReviewAfresh(options);

        var turns = new Reviewer()
            .ReviewInTurns(
                names => SectionCutter.Read(whole.File.Format, new(whole.File.Name, file.Text), names, null, false), options)
            .Select(EditedFile.Describe)
            .ToList();

        Assert.True(turns.Count > 1);
        Assert.Equal(EditedFile.Describe(whole), turns.SelectMany(turn => turn));
        Assert.Equal(whole.FixAll()!.Edits, file.Review(options).FixAll()!.Edits);
        Assert.Equal(
            whole.Findings.MostConfident(7).Select(found => found.Range),
            file.Review(options).Findings.MostConfident(7).Select(found => found.Range));
    }

    private static void AssertEqualAfterEdits(
        string format,
        Gen<string> part,
        Gen<string> typed,
        bool atLineStarts,
        ReviewOptions options,
        int lines = 16,
        int cases = 20)
    {
        var inSections = 0;
        Seeded.ForAll(Gen.Select(part.Array[lines], Gen.Select(Gen.Double.Unit, Gen.Int[0, 3], typed).Array[8]), cases, sample =>
        {
            var file = new EditedFile(format, string.Concat(sample.Item1), Tiny);
            file.AssertEqualsFresh(options);
            foreach (var (where, removed, inserted) in sample.Item2)
            {
                var start = (int)(where * file.Text.Length);
                var line = file.Text.PositionOf(start).Line;
                if (atLineStarts) start = file.Text.OffsetOf(line, 0);
                file.Edit(start, atLineStarts ? file.Text.OffsetOf(line + removed, 0) - start : removed * removed, inserted);
                if (file.AssertEqualsFresh(options) > 1) inSections++;
            }
        });
        Assert.True(inSections > 2 * cases);
    }
}

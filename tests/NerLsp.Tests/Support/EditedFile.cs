using NerLsp.Corpus;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Sections;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Wording;

namespace NerLsp.Tests.Support;

/// <summary>A file that is reviewed edit by edit in tiny sections, and can be compared with a whole, fresh review.</summary>
internal sealed class EditedFile(string format, string text, PieceSize size)
{
    private const string Name = "m.txt";

    private readonly Reviewer _reviewer = new();
    private readonly VersionReader _versions = new(keepsReadings: false);

    public PiecedText Text { get; private set; } = new(text, size);

    public int SentencesDecoded => _reviewer.SentencesDecoded;

    public void Edit(int start, int length, string inserted) =>
        Text = Text.With([new(new(start, Math.Min(Text.Length, start + length)), inserted)]);

    public FileReview Review(ReviewOptions options) =>
        _reviewer.Review(names => _versions.Read(FormatTable.Named(format), new(Name, Text), names), options);

    public FileReview ReviewAfresh(ReviewOptions options) =>
        new Reviewer().Review(names => FormatTable.Named(format).Read(new(Name, Text.ToString()), names), options);

    /// <returns>How many sections it was read in.</returns>
    public int AssertEqualsFresh(ReviewOptions options)
    {
        FileReview fresh;
        try
        {
            fresh = ReviewAfresh(options);
        }
        catch (InputException refusal)
        {
            Assert.Equal(refusal.Message, Assert.Throws<InputException>(() => Review(options)).Message);
            return 0;
        }
        var review = Review(options);
        var (expected, actual) = (Describe(fresh), Describe(review));
        if (!expected.SequenceEqual(actual))
        {
            var pieces = string.Join("‖", Text.Pieces.Select(piece => piece.Text));
            Assert.Fail($"Fresh: {string.Join('\n', expected.Except(actual))}\nEdited: {string.Join('\n', actual.Except(expected))}\n{pieces}");
        }
        return review.File.Sections.Count;
    }

    /// <summary>All that a user can see of each finding.</summary>
    public static List<string> Describe(FileReview review) =>
        [
            .. review.Findings.Select(finding => string.Join(
                " | ",
                Region.Of(review.File.Lines, finding.Range),
                finding.Confidence,
                finding.Severity,
                review.MessageOf(finding),
                string.Concat(review.PrecedentsOf(finding, count: 3)),
                string.Concat(review.FixesFor(finding).Take(2).Select(fix => fix.Title + string.Concat(fix.Edits))))),
        ];
}

using System.Text.RegularExpressions;
using NerLsp.Corpus;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Tests.Support;

/// <summary>
/// Short forms for tests. <c>[P Nam]</c> is a PERSON tag, and likewise L, O and M; <c>[P </c> or <c>]</c> alone is
/// half of one. <c>$0</c> marks the cursor, and <c>$1</c> the end of a selection.
/// </summary>
internal static partial class Fixture
{
    public static Model Vietnamese { get; } = ModelStore.Load("vi");

    public static string Tags(string text) => OpeningTag()
        .Replace(text, match => $"<ENAMEX TYPE=\"{TypeOf(match.Value[1])}\">")
        .Replace("]", "</ENAMEX>", StringComparison.Ordinal);

    public static FileReview Review(string text, ReviewOptions? options = null) => ReviewExactly(Tags(text), options);

    public static FileReview ReviewExactly(string text, ReviewOptions? options = null) =>
        new VersionReviewer(options ?? new() { Models = new FixedModel(Vietnamese) }).Review(text);

    public static AnnotatedFile Read(string text, string format = "enamex", string? standoff = null, string name = "a.txt") =>
        FormatTable.Named(format).Read(new(name, text, standoff), TypeNames.Default);

    public static TrainingCorpus TrainingCorpusOf(string text) =>
        new(Read(text).Documents(), TypeNames.Default);

    public static string PlainText(this AnnotatedFile file) => string.Join('\n', file.Passages.Select(passage => passage.Text));

    public static WholeFileFix WithConfidentFixes(this FileReview review) => WholeFileFix.Of(review);

    public static Fix? FixAll(this FileReview review) =>
        WholeFileFix.Of(review).Edits is [_, ..] edits ? new("All", edits) : null;

    public static string[] Codes(this FileReview review) => [.. review.Findings.Select(finding => finding.Kind.Code)];

    public static string Apply(this FileReview review, Fix fix) => TextEdit.Apply(review.File.Content.Annotations, fix.Edits);

    /// <summary>The text has exactly one finding, and its preferred fix gives a text with none.</summary>
    public static void AssertFix(string code, string before, string after, ReviewOptions? options = null)
    {
        var review = Review(before, options);
        Assert.Equal([code], review.Codes());
        Assert.Equal(Tags(after), review.Apply(review.FixesFor(review.Findings[0])[0]));
        Assert.Empty(Review(after, options).Codes());
    }

    public static void AssertRefactoring(string title, string before, string after)
    {
        var (review, selection) = WithSelection(before);
        Assert.Equal(Tags(after), review.Apply(Assert.Single(review.RefactoringsAt(selection), fix => fix.Title == title)));
    }

    public static (FileReview Review, FileRange Selection) WithSelection(string text)
    {
        var parts = Tags(text).Split(["$0", "$1"], StringSplitOptions.None);
        return (
            ReviewExactly(string.Concat(parts)),
            new(parts[0].Length, parts[0].Length + (parts.Length > 2 ? parts[1].Length : 0)));
    }

    private static string TypeOf(char initial) =>
        initial switch { 'P' => "PERSON", 'L' => "LOCATION", 'O' => "ORGANIZATION", _ => "MISCELLANEOUS" };

    [GeneratedRegex(@"\[[PLOM] ")]
    private static partial Regex OpeningTag();
}


using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;
using NerLsp.Tests.Support;
using NerLsp.Workspace.State;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Ranking;

/// <summary>A guard on the whole way from a corpus to its ranked findings.</summary>
public sealed class LearnedRankingTests
{
    private static readonly List<(string Text, bool IsSlip)> Lines = HardCorpus.Lines(900, seed: 1, slipRate: 0.05);
    private static readonly string Text = string.Concat(Lines.Select(line => line.Text));
    private static readonly LearnedCorpus Learned = Learn(TrainingCorpusOf(Text));
    private static readonly ReviewOptions Options = new()
    {
        Models = new FixedModel(Learned.For("", TypeNames.Default)),
        MinConfidence = 0,
    };

    // The model's own confidence would hide a broken ranker.
    private static readonly ReviewOptions RankerAlone = Options with
    {
        Models = new FixedModel(Learned.WithRanker(Learned.Ranker with { Regularity = 0 }).For("", TypeNames.Default)),
    };

    [Fact]
    public void Slips_rank_first_and_all_are_within_reach()
    {
        var ranked = RankedLines(RankerAlone)
            .Distinct()
            .Select(line => Lines[line].IsSlip)
            .ToList();
        var precisions = ranked.Index().Where(pair => pair.Item).Select((pair, hits) => (hits + 1.0) / (pair.Index + 1)).ToList();
        Assert.Equal(Lines.Count(line => line.IsSlip), precisions.Count);
        Assert.InRange(precisions.Average(), 0.93, 1);
    }

    [Fact]
    public void By_default_most_slips_are_underlined_and_the_confidences_add_up_to_about_their_number()
    {
        var options = Options with { MinConfidence = ReviewOptions.DefaultMinConfidence };
        var found = RankedLines(options).Distinct().Count(line => Lines[line].IsSlip);
        Assert.InRange((double)found / Lines.Count(line => line.IsSlip), 0.7, 1);
        Assert.InRange(ReviewExactly(Text, options).Findings.Sum(finding => finding.Confidence) / found, 0.6, 1.4);
    }

    [Fact]
    public void Every_finding_has_a_fix_and_none_nests_in_a_flat_corpus()
    {
        var review = ReviewExactly(string.Concat(Lines.Take(150).Select(line => line.Text)), Options);
        Assert.All(review.Findings, finding =>
        {
            var fixes = review.FixesFor(finding);
            Assert.NotEmpty(fixes);
            Assert.All(
                fixes, fix => Assert.All(Read(review.Apply(fix)).Passages[0].Entities, entity => Assert.Null(entity.Parent)));
        });
    }

    [Fact]
    public void In_a_run_that_nobody_annotated_the_model_is_believed()
    {
        var tagged = HardCorpus.Lines(40, seed: 2, slipRate: 0).ConvertAll(line => line.Text);
        var lone = ConfidenceAt(tagged[..20], tagged[20..21], tagged[21..]);
        Assert.InRange(ConfidenceAt(tagged[..20], tagged[20..], []), Math.Max(0.95, lone + 0.05), 1);

        double ConfidenceAt(List<string> before, List<string> stripped, List<string> after)
        {
            var text = string.Concat(before) + Read(string.Concat(stripped)).PlainText() + string.Concat(after);
            var findings = ReviewExactly(text, RankerAlone).Findings.Where(finding => LineOf(text, finding) == before.Count);
            return findings.Max(finding => finding.Confidence);
        }
    }

    [Fact]
    public void The_cache_gives_the_same_ranking()
    {
        using var folder = new TestFolder();
        LearnedCache.Write(new(folder.Root), Learned);
        var cached = Options with { Models = new FixedModel(LearnedCache.Read(new(folder.Root))!.For("", TypeNames.Default)) };
        Assert.Equal(RankedLines(Options).Take(60), RankedLines(cached).Take(60));
    }

    private static LearnedCorpus Learn(TrainingCorpus corpus) =>
        LearnedCorpus.Learn(
            corpus, TrainingPlans.For(corpus, Recipes.Load("fast")), witness: null, foldCount: 3, new(Threads: 1));

    private static int LineOf(string text, Finding finding) => text.AsSpan(0, finding.Range.Start).Count('\n');

    private static IEnumerable<int> RankedLines(ReviewOptions options) =>
        ReviewExactly(Text, options).Findings.OrderByDescending(finding => finding.Confidence)
            .Select(finding => LineOf(Text, finding));
}


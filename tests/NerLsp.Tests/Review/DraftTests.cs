using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Review.Versions;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Learning;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Review;

public class DraftTests
{
    [Fact]
    public void A_large_corpus_has_a_draft_first_and_each_fold_joins_it_without_judging_what_it_has_seen()
    {
        var mistake = $"The ship stopped in {ToyCorpus.Tag("CREW", "Zzqx")} for water.\n";
        var documents = Read(mistake + ToyCorpus.Text(6500, seed: 1)).Documents();
        var input = TrainingInput.Of(documents, CorpusConfig.None, new(Recipe: "fast", FromScratch: true), report: _ => { });
        var drafts = new List<LearnedCorpus>();

        var learned = input.Learn(folds: 2, new(Threads: 1), drafts.Add);

        Assert.Equal([3, 4, 5], drafts.Select(draft => draft.Models.Count));
        Assert.Equal(learned.Models[1].SeenSentences, drafts[^1].Models[0].SeenSentences);
        Assert.All(drafts, draft =>
        {
            var review = Fixture.Review(mistake, new() { Models = new FixedModel(draft.For("", TypeNames.Default)) });
            var finding = Assert.Single(review.Findings);
            Assert.Equal("wrong-type", finding.Kind.Code);
            Assert.False(review.SentenceOf(finding).Memo.Model.HasSeen(input.Corpus.Sentences[0].Hash));
        });
    }
}

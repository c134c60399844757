using System.Numerics.Tensors;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Induction;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Tagging;

public sealed class LexiconTests : IDisposable
{
    private readonly TestFolder _folder = new();
    private readonly Vocabulary _words = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Words_that_keep_the_same_company_share_a_cluster_and_a_direction()
    {
        string[][] groups =
        [
            ["cat", "dog", "hen", "cow"],
            ["eats", "sees", "likes", "finds"],
            ["rice", "corn", "fish", "hay"],
            ["Huế", "Vinh", "Paris", "Rome"],
        ];
        var (builder, random) = (new LexiconBuilder(Lexicon.Empty, new([])), new Random(1));
        for (var line = 0; line < 3000; line++)
            builder.Add($"the {Pick(0)} {Pick(1)} some {Pick(2)} near {Pick(3)} and a {Pick(0)} {Pick(1)} more {Pick(2)}", []);
        var lexicon = builder.Build(new(Clusters: 8));

        var paths = Array.ConvertAll(groups, group =>
            Assert.Single(group.Select(word => lexicon.Clusters[_words[word]][0]).Distinct()));
        Assert.Equal(4, paths.Distinct().Count());
        Assert.InRange(Cosine("cat", "cow"), Cosine("cat", "Paris") + 0.3, 1.001);
        Assert.Equal((0, 5), (lexicon.Casing[_words["cat"]][0], lexicon.Casing[_words["huế"]][0]));

        string Pick(int group) => groups[group][random.Next(4)];
        float Cosine(string left, string right) => TensorPrimitives.CosineSimilarity(Vector(left), Vector(right));
        float[] Vector(string word) => [.. lexicon.Vectors[_words[word]].ToArray().Select(value => (float)value)];
    }

    [Fact]
    public void The_tree_first_joins_the_classes_that_behave_alike()
    {
        var pairs = new float[16 * 16];
        foreach (
            var (first, second, count) in new[]
            {
                (0, 1, 50),
                (2, 1, 40),
                (0, 3, 45),
                (2, 3, 50),
                (1, 0, 30),
                (3, 2, 30),
                (1, 2, 30),
                (3, 0, 35),
            })
            pairs[first * 16 + second] = count;
        var paths = ClusterTree.PathsOf(pairs, stride: 16, classCount: 4);
        Assert.Equal((paths[0] >> 1, paths[1] >> 1), (paths[2] >> 1, paths[3] >> 1));
        Assert.Equal(4, paths.Distinct().Count());
    }

    [Theory]
    [InlineData("Hà_Nội 3 -4\nhuế 0 1e-2\n")]
    [InlineData("\uFEFF2 2\r\nHà_Nội 3.0 -4.0 \r\nhuế 0 1\r\n")]
    public void GloVe_and_word2vec_text_give_unit_vectors(string content)
    {
        var vectors = UserResources.ReadVectors(_folder.Write("vectors.txt", content));
        Assert.Equal([76, -102], vectors[_words.Join(NameLists.PhraseOf("Hà Nội", _words))].ToArray());
        Assert.Equal([0, 127], vectors[_words["Huế"]].ToArray());
    }

    [Fact]
    public void A_paths_file_gives_paths_and_their_prefixes()
    {
        var path = UserResources.ReadClusters(_folder.Write("paths", "01101\thoà\t7\n"))[_words["hòa"]][0];
        Assert.Equal((0b1_01101u, 0b1_01u, 0b1_01101u), (path, ClusterPath.Prefix(path, 2), ClusterPath.Prefix(path, 8)));
    }

    [Fact]
    public void A_bad_line_of_a_resource_is_named()
    {
        var path = _folder.Write("vectors.txt", "a 1 2\nb 1 x\n");
        Assert.StartsWith(
            $"{path}:2: ",
            Assert.Throws<InputException>(() => UserResources.ReadVectors(path)).Message,
            StringComparison.Ordinal);
        Assert.StartsWith(
            $"{path}:1: ",
            Assert.Throws<InputException>(() => UserResources.ReadClusters(path)).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Name_lists_mark_their_longest_matches()
    {
        var lists = UserResources.AddLists(
            NameLists.Empty, _folder.Write("names.tsv", "Bà Rịa\tcity\nBà Rịa Vũng Tàu\tcity\nVũng\tword\n"));
        var marks = new ulong[5];
        lists.Mark(NameLists.PhraseOf("ở Bà Rịa Vũng Tàu", _words), marks);
        Assert.Equal(["city", "word"], lists.Names);
        Assert.Equal("Outside Begin Inside Inside Last", PositionsIn(marks));
        Assert.Equal("Outside Outside Outside Unit Outside", PositionsIn([.. marks.Select(mark => mark >> NameLists.MarkBits)]));
    }

    [Fact]
    public void Of_overlapping_patterns_the_longest_wins()
    {
        var options = new PatternOptions
        {
            Classes = new() { ["admin"] = ["tỉnh", "thành phố"] },
            Rules = new() { ["place"] = "admin name+", ["office"] = "capitals admin? name+" },
        };
        var marks = new ulong[9];
        new TokenPatterns(options, _words).Mark(NameLists.PhraseOf("UBND thành phố Đà Nẵng và tỉnh Nghệ An", _words), marks);
        Assert.Equal("Begin Inside Inside Inside Last Outside Begin Inside Last", PositionsIn(marks));
        Assert.Equal((1UL, 0UL), (marks[2] >> 3, marks[7] >> 3));
    }

    [Fact]
    public void The_shipped_segmenter_joins_syllables_into_words()
    {
        const string text = "Sinh viên đi thành phố Đà Nẵng";
        var words = new Tagger(Fixture.Vietnamese.Lexicon.Segmenter!).Tag(text, []);
        Assert.Equal(["Sinh viên", "thành phố", "Đà Nẵng"], words.Select(word => word.Range.In(text).ToString()));
    }

    [Fact]
    public void An_excluded_sentence_is_recognised_however_it_is_punctuated()
    {
        var exclusion = new Exclusion([new("test", "Hôm qua, trời mưa rất to ở khắp nơi.", [], [])]);
        Assert.True(exclusion.Covers(NameLists.PhraseOf("hôm qua trời mưa rất to ở khắp nơi !", _words)));
        Assert.False(exclusion.Covers(NameLists.PhraseOf("hôm qua trời nắng rất to ở khắp nơi", _words)));
    }

    private static string PositionsIn(ulong[] marks) => string.Join(' ', marks.Select(mark => (Position)(mark & 7)));
}

using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Reviewing;
using NerLsp.Workspace.State;

namespace NerLsp.Tests.Platforms;

public class PathStyleTests
{
    [Theory]
    [InlineData(@"c:\corpus\a.muc", @"C:\", true)]
    [InlineData(@"C:\Corpus\Huế\a.muc", @"c:\corpus", true)]
    [InlineData(@"\\server\share\a.muc", @"\\SERVER\share", true)]
    [InlineData(@"\\server\share\a.muc", @"\\server\share\", true)]
    [InlineData(@"\\server\shared\a.muc", @"\\server\share", false)]
    [InlineData(@"D:\corpus", @"C:\", false)]
    [InlineData(@"C:\", @"C:\", false)]
    public void On_Windows_a_folder_may_be_a_drive_or_a_share(string path, string folder, bool isBelow) =>
        Assert.Equal(isBelow, PathStyle.Windows.IsBelow(path, folder));

    [Theory]
    [InlineData("/corpus/a.muc", "/", true)]
    [InlineData("/corpus/a.muc", "/Corpus", false)]
    [InlineData("/corpus2/a.muc", "/corpus", false)]
    public void On_Linux_capitals_count(string path, string folder, bool isBelow) =>
        Assert.Equal(isBelow, PathStyle.Linux.IsBelow(path, folder));

    [Fact]
    public void Only_macOS_takes_a_name_with_its_accents_apart_for_the_same()
    {
        string[] spellings = ["/Huế/a.muc", "/hue\u0302\u0301/A.MUC", "/HUẾ/a.muc"];

        Assert.Single(spellings.Distinct(PathStyle.MacOS));
        Assert.Equal(2, spellings.Distinct(PathStyle.Windows).Count());
        Assert.Equal(3, spellings.Distinct(PathStyle.Linux).Count());
        Assert.True(PathStyle.MacOS.IsBelow(spellings[1], "/Huế"));
    }

    [Theory]
    [InlineData(@"\\.\NUL", true)]
    [InlineData(@"\\.\C:\corpus\a.muc", false)]
    [InlineData(@"C:\dev\a.muc", false)]
    public void Windows_has_devices_of_its_own(string path, bool isDevice) =>
        Assert.Equal(isDevice, PathStyle.Windows.IsDevice(path));

    [Fact]
    public void A_file_that_the_editor_spells_otherwise_is_no_evidence_for_itself()
    {
        using var folder = new TestFolder();
        var corpus = new MacCorpus();
        corpus.Files.Set(new(folder["Hue\u0302\u0301.muc"], Documents: []), TypeNames.Default);

        var options = new ReviewSetup(new(), Silent).OptionsFor(folder["huế.muc"], CorpusConfig.None, new(), corpus);

        Assert.Equal(folder["Hue\u0302\u0301.muc"], options.Corpus?.OwnKey);
    }

    [Fact]
    public void A_workspace_at_the_root_of_a_drive_is_one_corpus()
    {
        using var folder = new TestFolder();
        var root = Path.GetPathRoot(folder.Root)!;
        using var corpora = new CorpusStore(new(), Silent, () => [root]);

        Assert.Same(corpora.OfFile(folder["a/1.muc"]), corpora.OfFile(folder["b/2.muc"]));
        Assert.Equal(root, Assert.Single(corpora.All).Name);
    }

    private static Terminal Silent => new(Stream.Null, Stream.Null, Stream.Null);

    private sealed class MacCorpus : ICorpus
    {
        public StateFolder? State => null;

        public SavedFiles Files { get; } = new(PathStyle.MacOS);

        public Lessons? Lessons => null;
    }
}

using NerLsp.Tests.Support;

namespace NerLsp.Tests.Cli;

public sealed class AuditCacheTests : IDisposable
{
    private const string Reused = "its models judge again";

    private static readonly string Mistake = $"The ship stopped in {ToyCorpus.Tag("CREW", "Zzqx")} for water.\n";

    private readonly TestFolder _folder = new();

    public AuditCacheTests() => _folder.Write("a.muc", Mistake + ToyCorpus.Text(100, seed: 1));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_next_audit_reuses_the_folds_and_sees_the_tags_as_they_are_now()
    {
        var first = Audit();
        var second = Audit();
        _folder.Write("a.muc", Mistake.Replace("CREW", "PORT", StringComparison.Ordinal) + ToyCorpus.Text(100, seed: 1));
        var mended = Audit();

        Assert.DoesNotContain(Reused, first.Errors, StringComparison.Ordinal);
        Assert.All([second, mended], result => Assert.Contains(Reused, result.Errors, StringComparison.Ordinal));
        Assert.Equal(first.Output, second.Output);
        Assert.Equal(["wrong-type"], second.Codes);
        Assert.Empty(mended.Codes);
        Assert.Single(Directory.GetFileSystemEntries(_folder.Root));
    }

    [Fact]
    public void Much_change_a_new_type_other_flags_or_a_damaged_cache_learn_anew()
    {
        Audit();
        AssertLearns(" --no-cache");
        AssertLearns(" --folds 2");
        foreach (var file in Directory.GetFiles(Path.Join(_folder.Cache, "audits"))) File.WriteAllText(file, "damaged");
        AssertLearns(" --folds 2");
        _folder.Write("b.muc", ToyCorpus.Text(20, seed: 2));
        AssertLearns(" --folds 2");
        _folder.Write("c.muc", $"It was called {ToyCorpus.Tag("SHIP", "Vo")} then.\n");
        AssertLearns(" --folds 2");

        void AssertLearns(string flags) => Assert.DoesNotContain(Reused, Audit(flags).Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(" --no-cache --folds 2")]
    [InlineData(" --from-scratch --folds 2")]
    public void Some_flags_keep_nothing(string flags)
    {
        Assert.NotEqual(2, Audit(flags).Status);
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Cache));
    }

    private CommandResult Audit(string flags = "") => _folder.Run($"audit ~ --format json{flags}");
}

using System.Diagnostics;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Writing;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

public sealed class NothingLostTests : IDisposable
{
    private static readonly string Doubled = Tags("Ông [P [P Lê Văn Nam]] đã về.\n");
    private static readonly string Repaired = Tags("Ông [P Lê Văn Nam] đã về.\n");

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_bad_file_is_reported_and_the_others_are_still_done()
    {
        _folder.Write("a.muc", [0xC3, 0x28]);
        _folder.Write("b.muc", Doubled);
        var result = _folder.Run("check ~ --fix");
        Assert.Equal(2, result.Status);
        Assert.Contains("a.muc: line 1 is not valid UTF-8", result.Errors, StringComparison.Ordinal);
        Assert.Equal(Repaired, _folder.Read("b.muc"));
    }

    [UnixFact]
    public void A_fix_keeps_permissions_and_links()
    {
        if (OperatingSystem.IsWindows()) return;
        const UnixFileMode mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        File.SetUnixFileMode(_folder.Write("real/a.muc", Doubled), mode);
        File.CreateSymbolicLink(_folder["link.muc"], "real/a.muc");
        _folder.Run("check ~/link.muc --fix");
        Assert.Equal((Repaired, mode), (_folder.Read("real/a.muc"), File.GetUnixFileMode(_folder["real/a.muc"])));
        Assert.NotNull(new FileInfo(_folder["link.muc"]).LinkTarget);
    }

    // A limit on file size stops the write halfway: with an error like a full disk's, or with a signal that kills.
    [UnixFact]
    public async Task A_failure_or_a_kill_in_mid_write_leaves_the_old_file_whole()
    {
        var text = Doubled + new string('\n', 1 << 20);
        var path = _folder.Write("a.muc", text);
        foreach (var signalHandling in new[] { "trap '' XFSZ", "true" })
        {
            string[] arguments =
        [
            "-c",
            $"{signalHandling}; ulimit -c 0; ulimit -f 512; exec \"$0\" check \"$1\" --fix",
            Path.Join(AppContext.BaseDirectory, "nerlsp"),
            path,
        ];
            var start = new ProcessStartInfo("sh", arguments) { RedirectStandardError = true, RedirectStandardOutput = true };
            start.Environment["DOTNET_EnableWriteXorExecute"] = "0";

            // With a cache, the copy for undo would meet the limit first.
            start.Environment["XDG_CACHE_HOME"] = path;
            using var process = Process.Start(start)!;
            var errors = await process.StandardError.ReadToEndAsync();
            await process.WaitForExitAsync();
            Assert.Equal(text, _folder.Read("a.muc"));
            var wasKilled = signalHandling == "true";
            Assert.Equal(wasKilled ? 2 : 1, Directory.GetFiles(_folder.Root).Length);
            if (!wasKilled) Assert.Contains("a.muc: ", errors, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_file_that_changed_since_it_was_read_is_left_alone()
    {
        var file = SourceFile.Read(_folder.Write("a.muc", "old"));
        _folder.Write("a.muc", "new");
        Assert.Throws<InputException>(
            () => new FileWriter(history: null, new Terminal(Stream.Null, Stream.Null, Stream.Null)).Overwrite(file, "fixed"));
        Assert.Equal("new", _folder.Read("a.muc"));
    }

    [Theory]
    [InlineData("tag ~/in --out ~/in")]
    [InlineData("tag ~/in/a.txt --out ~/in/../in/")]
    [InlineData("convert ~/in --to brat --out ~/in")]
    [InlineData("train ~/in --out ~/in/a.txt")]
    public void No_command_overwrites_its_input_unasked(string arguments)
    {
        var text = Fixture.Tags("Tôi sống ở [L Hà Nội].");
        _folder.Write("in/a.txt", text);
        _folder.Run(arguments).AssertFails("a.txt", "not overwritten");
        Assert.Equal([text], Directory.GetFiles(_folder["in"]).Select(File.ReadAllText));
    }

    [Fact]
    public void Tag_overwrites_when_asked_and_skips_its_own_results()
    {
        _folder.Write("a.txt", "Tôi sống ở Hà Nội.");
        _folder.Run("tag ~ --out ~/out");
        Assert.Equal(0, _folder.Run("tag ~ --out ~/out").Status);
        Assert.False(Directory.Exists(_folder["out/out"]));
        _folder.Run("tag ~/a.txt --in-place");
        Assert.Equal(Tags("Tôi sống ở [L Hà Nội]."), _folder.Read("a.txt"));
    }

    [Fact]
    public void Input_past_a_limit_is_refused_by_name()
    {
        using (var huge = File.Create(_folder["huge.muc"])) huge.SetLength(Limits.FileBytes + 1);
        _folder.Write("long.muc", "\n" + new string('a', Limits.LineLength + 1));
        _folder.Write("deep.muc", Tags(string.Concat(Enumerable.Repeat("[O a ", 1001)) + new string(']', 1001)));
        _folder.Write("types.muc", string.Concat(Enumerable.Range(0, 257).Select(type => ToyCorpus.Tag($"T{type}", "a") + "\n")));
        _folder.Write("labels.muc", string.Concat(Enumerable.Range(0, 1600)
            .Select(pair => ToyCorpus.Tag($"A{pair / 40}", "a " + ToyCorpus.Tag($"B{pair % 40}", "b")) + "\n")));
        _folder.Run("check ~/huge.muc").AssertFails("huge.muc", "64 MB");
        _folder.Run("check ~/long.muc").AssertFails("long.muc:2", "16,000,000 characters");
        _folder.Run("check ~/deep.muc").AssertFails("deep.muc:1:1", "1001 deep");
        _folder.Run("train ~/types.muc --out ~/m").AssertFails("types.muc", "257 entity types");
        _folder.Write("hybrid.json", """{ "extends": "fast", "labels": { "strategy": "hybrid" } }""");
        _folder.Run("train ~/labels.muc --recipe ~/hybrid.json --out ~/m")
            .AssertFails("labels.muc", "joint labels, and the limit is 1024");
    }
}

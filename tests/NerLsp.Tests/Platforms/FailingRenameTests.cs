using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Platforms;

/// <summary>Each test plays one of the outcomes that Windows documents for <c>ReplaceFile</c>.</summary>
public sealed class FailingRenameTests : IDisposable
{
    private readonly TestFolder _folder = new();

    public FailingRenameTests() => _folder.Write("a.muc", "old");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_replacement_that_succeeds_leaves_no_backup()
    {
        Write(FileSwap.Native with { Replace = File.Replace });

        Assert.Equal(["new"], Contents());
    }

    [Fact]
    public void A_file_that_is_held_for_a_moment_is_still_written()
    {
        var refusals = 2;
        Write(FileSwap.Native with { Replace = ReplaceUnlessHeld });

        Assert.Equal(["new"], Contents());

        void ReplaceUnlessHeld(string fresh, string target, string backup)
        {
            if (refusals-- > 0) throw new IOException("held");
            File.Replace(fresh, target, backup);
        }
    }

    [Fact]
    public void A_failure_before_any_rename_leaves_the_old_file() =>
        AssertOldFileStays(FileSwap.Native with { Replace = (_, _, _) => throw new IOException("refused") });

    [Fact]
    public void A_failure_between_the_two_renames_brings_the_old_file_back() =>
        AssertOldFileStays(FileSwap.Native with { Replace = FailHalfway });

    [Fact]
    public void A_plain_rename_that_fails_leaves_the_old_file() => AssertOldFileStays(new(Refuse, Replace: null));

    [Fact]
    public void An_old_file_that_cannot_be_brought_back_is_kept_and_named()
    {
        var error = Assert.Throws<InputException>(() => Write(new(Refuse, FailHalfway)));

        Assert.Equal(["old"], Contents());
        Assert.EndsWith(RealPath.Of(Directory.GetFiles(_folder.Root)[0]), error.Message, StringComparison.Ordinal);
    }

    private static void Refuse(string from, string to) => throw new IOException("refused");

    private static void FailHalfway(string fresh, string target, string backup)
    {
        File.Move(target, backup);
        throw new IOException("refused");
    }

    private void AssertOldFileStays(FileSwap swap)
    {
        Assert.Equal($"{_folder["a.muc"]}: refused", Assert.Throws<InputException>(() => Write(swap)).Message);
        Assert.Equal("old", _folder.Read("a.muc"));
        Assert.Single(Contents());
    }

    private void Write(FileSwap swap) => AtomicFile.Write(_folder["a.muc"], "new"u8.ToArray(), swap: swap);

    private string[] Contents() => [.. Directory.GetFiles(_folder.Root).Select(File.ReadAllText)];
}

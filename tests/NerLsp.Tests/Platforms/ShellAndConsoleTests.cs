using System.Text;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Tests.Platforms;

public sealed class ShellAndConsoleTests : IDisposable
{
    private const string Faulty = "It rains</ENAMEX> today.\n";

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("g/*.muc", "a.muc bb.muc")]
    [InlineData("g/?.muc", "a.muc")]
    [InlineData("*/deep", "d.muc")]
    [InlineData("**/?.muc", "a.muc d.muc")]
    public void Wildcards_are_expanded_for_shells_that_do_not(string pattern, string names)
    {
        foreach (var name in new[] { "a.muc", "bb.muc", "c.txt", ".e.muc", "deep/d.muc" }) _folder.Write($"g/{name}", Faulty);

        var findings = _folder.Run($"check --format json ~/{pattern}").Findings;

        Assert.Equal(names.Split(' '), findings.Select(finding => Path.GetFileName(finding.GetProperty("path").GetString())));
    }

    [Theory]
    [InlineData("g/*")]
    [InlineData("g/*.*")]
    [InlineData("*/")]
    [InlineData("**")]
    public void A_pattern_with_no_ending_changes_no_script_and_no_readme(string pattern)
    {
        const string text = "print(\"Angela Merkel was born in Hamburg and lives in the capital.\")\n";
        foreach (var name in new[] { "g/a.muc", "g/x.py", "README.txt" }) _folder.Write(name, text);

        _folder.Run($"tag --in-place ~/{pattern}");

        Assert.Contains("ENAMEX", _folder.Read("g/a.muc"), StringComparison.Ordinal);
        Assert.Equal([text, text], new[] { _folder.Read("g/x.py"), _folder.Read("README.txt") });
    }

    [Fact]
    public void Two_stars_include_the_current_folder() => Assert.Equal(".", Wildcards.Expand("**")[0]);

    [Fact]
    public void The_folders_that_a_pattern_matches_are_mirrored()
    {
        foreach (var year in new[] { 2020, 2021 }) _folder.Write($"c/{year}/a.muc", $"It rained in {year}.\n");

        Assert.Equal(0, _folder.Run("convert ~/c/**/*.muc --to conll --out ~/out").Status);
        Assert.Contains("2021", _folder.Read("out/2021/a.conll"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_wildcard_that_matches_nothing_is_an_error() =>
        Assert.Contains("*.muc: no such file", _folder.Run("check ~/*.muc").Errors, StringComparison.Ordinal);

    [UnixFact]
    public void A_name_with_a_star_in_it_means_that_file()
    {
        _folder.Write("*.muc", Faulty);
        _folder.Write("a.muc", Faulty);

        Assert.Single(_folder.Run("check --format json ~/*.muc").Findings);
    }

    [Fact]
    public void A_locked_file_is_named_and_left_whole()
    {
        using (File.Open(_folder.Write("a.muc", Faulty), FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            var result = _folder.Run("check --fix ~/a.muc");
            Assert.Equal(2, result.Status);
            Assert.Contains("a.muc: another program has locked it", result.Errors, StringComparison.Ordinal);
        }

        Assert.Equal(Faulty, _folder.Read("a.muc"));
    }

    [Fact]
    public void A_config_that_was_locked_is_read_again()
    {
        var configs = new ConfigStore();
        using (File.Open(_folder.Write("nerlsp.json", """{"language": "de"}"""), FileMode.Open, FileAccess.Read, FileShare.None))
            Assert.Throws<InputException>(() => configs.In(_folder.Root));

        Assert.Equal("de", configs.In(_folder.Root).Language);
    }

    [Fact]
    public void A_console_window_gets_whole_letters_however_the_writes_are_cut()
    {
        const string text = "Hà Nội, 北京, 𠮷";
        var window = new MemoryStream();
        var output = WindowsConsole.AsUtf8(window);

        foreach (var part in Encoding.UTF8.GetBytes(text).Chunk(2)) output.Write(part);

        Assert.Equal(text, Encoding.Unicode.GetString(window.ToArray()));
        Assert.Equal(text, new StreamReader(WindowsConsole.AsUtf8(new MemoryStream(window.ToArray()))).ReadToEnd());
    }

    [Fact]
    public void The_hash_is_the_standard_one() => Assert.Equal(
        System.Security.Cryptography.SHA256.HashData("Huế"u8), Sha256.Of("Huế"));
}

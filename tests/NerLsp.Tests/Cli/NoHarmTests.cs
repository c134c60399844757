using System.Diagnostics;
using NerLsp.Corpus.Files;
using NerLsp.Review.Fixes;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Writing;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

/// <summary>What is never changed unasked, and how a change is taken back.</summary>
public sealed class NoHarmTests : IDisposable
{
    private const string Raw = "Tôi sống ở Hà Nội.\n";

    private static readonly string Doubled = Tags("Tôi ở [L [L Huế]].\n");

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("PERSON1")]
    [InlineData("ALLOCATION")]
    [InlineData("ORGANIZACION")]
    public void A_type_that_a_corpus_uses_throughout_is_no_slip_even_where_a_file_has_it_once(string type)
    {
        _folder.Write("nerlsp.json", "{}");
        foreach (var number in Enumerable.Range(0, 4))
            _folder.Write($"{number}.muc", $"In {number} we saw {ToyCorpus.Tag(type, "Zork")}.");
        Assert.Equal((0, 0), (_folder.Run("check ~ --fix").Status, _folder.Run("check ~/0.muc --fix").Status));
        Assert.Contains(type, _folder.Read("0.muc"));
    }

    [Theory]
    [InlineData("PERSN", 1)]
    [InlineData("PERSON2", 0)]
    [InlineData("PERSONA", 0)]
    public void A_rare_type_is_reported_but_one_that_extends_another_waits_for_a_person(string type, int fixes)
    {
        var review = ReviewExactly(string.Concat(Enumerable.Repeat(Tags("[P Kim] "), 40)) + ToyCorpus.Tag(type, "Ida"), new());
        Assert.Equal(["unknown-type"], review.Codes());
        Assert.Equal(fixes, review.WithConfidentFixes().Count);
    }

    [Theory]
    [InlineData("She has <ENAMEX TYPE=\"DISEASE\">chronic lung disease and is in the ward.", "unclosed-tag")]
    [InlineData("She has type 2 diabetes</ENAMEX> and is in the ward.", "stray-close-tag")]
    [InlineData("<PERSON>Kim <LOC>of Ulm</PERSON> and Bonn</LOC> is in the ward.", "malformed-tag")]
    public void A_repair_that_guesses_an_edge_is_offered_and_not_applied(string text, string code)
    {
        _folder.Write("a.muc", text);
        Assert.Contains(code, _folder.Run("check ~ --fix --format json").Codes);
        Assert.Equal(text, _folder.Read("a.muc"));
        var review = ReviewExactly(text, new());
        Assert.NotEmpty(review.FixesFor(review.Findings[0]));
    }

    [Theory]
    [InlineData("Dockerfile", "FROM scratch\n# Tôi sống ở Hà Nội.\n")]
    [InlineData("run", "#!/bin/sh\n# Tôi sống ở Hà Nội.\n")]
    [InlineData("run.txt", "#!/bin/sh\n# Tôi sống ở Hà Nội.\n")]
    [InlineData("places.txt", "Hà Nội\nĐà Nẵng\nNghệ An\n")]
    [InlineData("AUTHORS", Raw)]
    [InlineData("build.xml", "<project><description>Tôi sống ở Hà Nội.</description></project>")]
    [InlineData("convert.R", "x <- '[L [L Huế]]'")]
    [InlineData("convert.nim", "let x = '[L [L Huế]]'")]
    [InlineData("howto.txt", "Viết [L Hà Nội như thế này.")]
    [InlineData("blood.tsv", "Nam\tO\nHuế\tO\n")]
    public void A_write_reaches_no_file_that_may_be_something_else(string name, string text)
    {
        _folder.Write(name, Tags(text));
        _folder.Write("a.txt", Raw);
        _folder.Run("check ~ --fix --model vi");
        _folder.Run("tag ~ --in-place --model vi");
        Assert.Equal((Tags(text), Tags("Tôi sống ở [L Hà Nội].\n")), (_folder.Read(name), _folder.Read("a.txt")));
    }

    [Theory]
    [InlineData("", "~/story")]
    [InlineData("""{ "include": ["story"] }""", "~")]
    public void Such_a_file_is_written_if_it_is_named_or_included(string config, string path)
    {
        _folder.Write("nerlsp.json", config);
        _folder.Write("story", Raw);
        _folder.Run($"tag {path} --in-place");
        Assert.Contains("ENAMEX", _folder.Read("story"));
    }

    [Fact]
    public void Undo_takes_back_one_run_after_another()
    {
        _folder.Write("a.muc", Doubled + Raw);
        _folder.Run("check ~/a.muc --fix");
        var fixedText = _folder.Read("a.muc");
        _folder.Run("tag ~/a.muc --in-place");
        _folder.Run("check ~/a.muc --fix");

        Assert.Equal((0, fixedText), (_folder.Run("undo").Status, _folder.Read("a.muc")));
        Assert.Equal((0, Doubled + Raw), (_folder.Run("undo").Status, _folder.Read("a.muc")));
        _folder.Run("undo").AssertFails("nothing to undo");
    }

    [Fact]
    public void A_result_that_replaces_a_file_says_so_and_undo_restores_it_and_removes_what_was_new()
    {
        _folder.Write("raw/a.txt", Raw);
        _folder.Write("raw/new/b.txt", Raw);
        _folder.Write("done/a.txt", "a week of work");
        Assert.Contains($"{_folder["done/a.txt"]}: replaced", _folder.Run("tag ~/raw --out ~/done").Errors);
        Assert.Empty(_folder.Run("tag ~/raw --out ~/done").Errors);

        Assert.Equal(0, _folder.Run("undo").Status);
        Assert.Equal(["a week of work"], Directory.GetFileSystemEntries(_folder["done"]).Select(File.ReadAllText));
    }

    [Fact]
    public void Undo_leaves_a_file_that_has_changed_since_and_does_not_go_on_to_an_earlier_run()
    {
        foreach (var name in new[] { "early.muc", "c/a.muc", "c/b.muc" }) _folder.Write(name, Doubled);
        _folder.Run("check ~/early.muc --fix");
        _folder.Run("check ~/c --fix");
        _folder.Write("c/a.muc", "by hand");

        Assert.Equal(2, _folder.Run("undo").Status);
        _folder.Run("undo").AssertFails("a.muc: it has changed since");
        Assert.Equal(("by hand", Doubled), (_folder.Read("c/a.muc"), _folder.Read("c/b.muc")));
        Assert.NotEqual(Doubled, _folder.Read("early.muc"));
    }

    [Fact]
    public void The_cache_keeps_a_bounded_number_of_runs()
    {
        for (var run = 0; run < UndoHistory.MostRuns + 3; run++)
        {
            _folder.Write("a.muc", $"{run}");
            _folder.Run("convert ~/a.muc --to jsonl --out ~/out");
        }

        Assert.Equal(UndoHistory.MostRuns, Directory.GetDirectories(Path.Join(_folder.Cache, "undo")).Length);
    }

    [Fact]
    public void A_cache_that_cannot_be_written_is_said_and_stops_nothing()
    {
        File.WriteAllText(Path.Join(_folder.Cache, "undo"), "in the way");
        _folder.Write("a.muc", Doubled);
        var result = _folder.Run("check ~ --fix");
        Assert.Equal(0, result.Status);
        Assert.Contains("undo cannot take back this run", result.Errors);
    }

    [UnixFact]
    public async Task A_write_keeps_the_group()
    {
        // Root may take any group, and anyone else one of their own.
        var path = _folder.Write("a.muc", Doubled);
        var script = "for g in $(id -G) 54321; do chgrp $g \"$0\" 2>/dev/null; done; ls -ln \"$0\" | awk '{print $4}'";
        using var shell = Process.Start(new ProcessStartInfo("sh", ["-c", script, path]) { RedirectStandardOutput = true })!;
        var group = uint.Parse(await shell.StandardOutput.ReadToEndAsync(), null);

        _folder.Run("check ~ --fix");
        Assert.NotEqual(Doubled, _folder.Read("a.muc"));
        Assert.Equal(group, Ownership.Of(path)!.Value.Group);
    }

    [UnixFact]
    public async Task An_interrupt_leaves_no_temporary_file_and_can_be_undone()
    {
        var names = Enumerable.Range(0, 400).Select(number => $"{number:D3}.txt").ToList();
        foreach (var name in names) _folder.Write(name, Raw);
        var start = new ProcessStartInfo(Path.Join(AppContext.BaseDirectory, "nerlsp"), ["tag", _folder.Root, "--in-place"]);
        start.Environment["XDG_CACHE_HOME"] = Path.GetDirectoryName(_folder.Cache);
        using var process = Process.Start(start)!;
        while (_folder.Read(names[5]) == Raw && !process.HasExited) await Task.Delay(1);
        await Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]).WaitForExitAsync();
        await process.WaitForExitAsync();

        Assert.Equal(names.Count, Directory.GetFiles(_folder.Root).Length);
        Assert.Equal(0, _folder.Run("undo").Status);
        Assert.All(names, name => Assert.Equal(Raw, _folder.Read(name)));
    }
}

using System.Diagnostics;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

/// <summary>A run says what it has checked, and what its silence is worth.</summary>
public sealed class NoFalseComfortTests : IDisposable
{
    private static readonly string Right = Tags("Họ đến [L Đà Nẵng] vào mùa hè.\n");

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public void The_last_line_has_the_files_the_tags_the_model_and_what_was_passed_over()
    {
        _folder.Write("c/a.muc", Right);
        _folder.Write("c/notice.muc", Right);
        _folder.Write("c/tool.py", "print()");
        _folder.Write("elsewhere/b.muc", Right);
        Directory.CreateSymbolicLink(_folder["c/linked"], _folder["elsewhere"]);
        Assert.Equal(
            $"nerlsp: checked 2 files and 2 tags by the model vi; passed over 2: {_folder["c/linked"]}, {_folder["c/tool.py"]}\n",
            _folder.Run("check ~/c").Errors);
    }

    [Fact]
    public void An_audit_ends_with_that_line_too()
    {
        _folder.Write("a.muc", ToyCorpus.Text(60, seed: 1));
        Assert.Matches(
            @"checked 1 file and \d+ tags by 2 models learned from them\n$",
            _folder.Run("audit ~ --recipe fast --folds 2").Errors);
    }

    [Fact]
    public void A_model_that_has_seen_the_text_says_so()
    {
        _folder.Write("seen.muc", ToyCorpus.Text(40, seed: 1));
        _folder.Write("fresh.muc", Right);
        _folder.Run("train ~/seen.muc --out ~/m.nerlsp --recipe fast --from-scratch");
        foreach (var command in new[] { "check", "eval" })
        {
            Assert.Matches(
                "seen.muc: the model .* was trained on 40 of the 40 sentences.*audit",
                _folder.Run($"{command} ~/seen.muc --model ~/m.nerlsp").Errors);
            Assert.DoesNotContain("trained on", _folder.Run($"{command} ~/fresh.muc --model ~/m.nerlsp").Errors);
        }
    }

    [Theory]
    [InlineData("check")]
    [InlineData("eval")]
    [InlineData("tag")]
    public void A_model_for_another_language_says_so(string command)
    {
        _folder.Write("a.muc", Right);
        Assert.Contains(
            "a.muc: the model zh does not fit this text, which seems to be in vi", _folder.Run($"{command} ~ --model zh").Errors);
        Assert.DoesNotContain("does not fit", _folder.Run($"{command} ~ --model vi").Errors);
    }

    [Fact]
    public void Text_with_no_tags_is_said_to_have_none_and_cannot_be_scored()
    {
        _folder.Write("raw.txt", "Họ đến đây vào mùa hè.");
        Assert.Contains("raw.txt: there were no tags to read", _folder.Run("check ~").Errors);
        _folder.Run("eval ~/raw.txt").AssertFails("raw.txt", "no tags");
    }

    [Fact]
    public void A_note_that_holds_for_many_files_names_the_first_few()
    {
        foreach (var number in Enumerable.Range(0, 9)) _folder.Write($"{number}.muc", Right);
        Assert.Equal(
            4,
            _folder.Run("check ~ --model zh").Errors.Split('\n')
                .Count(line => line.Contains("does not fit", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(".nerlsp/dismissed.jsonl", "<<<<<<< ours\n")]
    [InlineData("b.jsonl", "{\"text\": ")]
    public void A_failed_audit_writes_no_page_with_no_findings(string name, string text)
    {
        _folder.Write("a.muc", ToyCorpus.Text(60, seed: 1));
        _folder.Write(name, text);
        _folder.Write("report.html", "the old page");
        Assert.Equal(2, _folder.Run("audit ~ --recipe fast --folds 2 --min-confidence 1 --html ~/report.html").Status);
        Assert.Equal("the old page", _folder.Read("report.html"));
    }

    [Fact]
    public void The_reports_of_a_failed_check_say_that_it_failed()
    {
        _folder.Write("b.jsonl", "{\"text\": ");
        Assert.Contains(
            "b.jsonl:1", _folder.Run("check ~ --format json").Json.GetProperty("errors")[0].GetProperty("message").GetString());
        var run = _folder.Run("check ~ --format sarif").Json.GetProperty("runs")[0];
        Assert.False(run.TryGetProperty("results", out _));
        Assert.Equal(1, run.GetProperty("invocations")[0].GetProperty("toolExecutionNotifications").GetArrayLength());
    }

    [Fact]
    public void Help_has_an_example_the_defaults_and_the_exit_statuses()
    {
        Assert.Matches(
            @"(?s)0\.25 by default.*Example:\s+nerlsp check .*Exit status:.*0 .*1 .*2 ", _folder.Run("check --help").Output);
        Assert.Contains("nerlsp convert corpus --to", _folder.Run("convert --help").Output);
    }

    [Fact]
    public void A_misspelt_command_is_named() => _folder.Run("chek ~").AssertFails("'chek'", "did you mean 'check'");

    [UnixFact]
    public async Task A_closed_output_is_one_line()
    {
        string[] arguments =
            ["-c", "\"$0\" tag \"$1\" 1</dev/null", Path.Join(AppContext.BaseDirectory, "nerlsp"), _folder.Write("a.muc", Right)];
        using var process = Process.Start(new ProcessStartInfo("sh", arguments) { RedirectStandardError = true })!;
        Assert.Matches(@"^nerlsp: the output could not be written: [^\n]*\n$", await process.StandardError.ReadToEndAsync());
    }

    [Fact]
    public void Files_that_are_printed_do_not_run_into_each_other()
    {
        _folder.Write("a.txt", "một");
        _folder.Write("b.txt", "hai");
        Assert.Equal("một\nhai\n", _folder.Run("tag ~ --model vi").Output);
    }
}

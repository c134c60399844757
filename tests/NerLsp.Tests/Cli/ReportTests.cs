using System.Diagnostics;
using System.Text.Json;
using NerLsp.Corpus.Text;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

public sealed class ReportTests : IDisposable
{
    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Text_has_place_code_message_and_a_marked_excerpt()
    {
        var path = _folder.Write("a.muc", Tags("x\n北京\e[31m [P ]."));
        Assert.Equal(
            $"{path}:2:9: empty-entity: This PERSON tag holds no text\n    北京 [31m {Tags("[P ]")}.\n{new string(' ', 14)}{new string('^', 31)}\n",
            _folder.Run("check ~ --min-confidence 1").Output);
        Assert.Contains("\e[1;31mempty-entity\e[0m", _folder.Run("check ~", color: true).Output, StringComparison.Ordinal);
    }

    [TerminalFact]
    public void The_real_program_colours_a_terminal_unless_NO_COLOR_is_set()
    {
        _folder.Write("a.muc", Tags("[P ]"));
        Assert.Contains("\e[1;31mempty-entity", CheckOnTerminal(noColor: ""), StringComparison.Ordinal);
        var plain = CheckOnTerminal(noColor: "1");
        Assert.Contains("a.muc:1:1: empty-entity: ", plain, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\e\[[0-9;]*[1-9][0-9;]*m", plain);
    }

    [Fact]
    public void A_SARIF_fix_repairs_the_file()
    {
        var text = Tags("😀\r\nÔng [P Nguyễn Văn] Nam đã về.");
        _folder.Write("tin tức/a#1.muc", text);
        var run = _folder.Run("check ~ --format sarif").Json.GetProperty("runs")[0];
        var result = Assert.Single(run.GetProperty("results").EnumerateArray());
        var change = result.GetProperty("fixes")[0].GetProperty("artifactChanges")[0];
        var lines = new LineMap(text);
        var edits = change.GetProperty("replacements").EnumerateArray().Select(replacement => new TextEdit(
            new(Offset(replacement, "start"), Offset(replacement, "end")),
            replacement.GetProperty("insertedContent").GetProperty("text").GetString()!));

        Assert.Equal(Tags("😀\r\nÔng [P Nguyễn Văn Nam] đã về."), TextEdit.Apply(text, edits));
        Assert.Equal(
            _folder["tin tức/a#1.muc"],
            new Uri(change.GetProperty("artifactLocation").GetProperty("uri").GetString()!).LocalPath);
        var rule = run.GetProperty("tool").GetProperty("driver").GetProperty("rules")[result.GetProperty("ruleIndex").GetInt32()];
        Assert.Equal(
            ("wrong-boundary", "wrong-boundary"), (rule.GetProperty("id").GetString(), result.GetProperty("ruleId").GetString()));

        int Offset(JsonElement replacement, string edge) => lines.OffsetOf(
            replacement.GetProperty("deletedRegion").GetProperty(edge + "Line").GetInt32() - 1,
            replacement.GetProperty("deletedRegion").GetProperty(edge + "Column").GetInt32() - 1);
    }

    private string CheckOnTerminal(string noColor)
    {
        string[] arguments = ["--quiet", "--command", "dotnet \"$PROGRAM\" check a.muc", "/dev/null"];
        using var process = Process.Start(new ProcessStartInfo(TerminalFactAttribute.Script, arguments)
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment =
            {
                ["PROGRAM"] = Path.Join(AppContext.BaseDirectory, "nerlsp.dll"),
                ["TERM"] = "xterm",
                ["NO_COLOR"] = noColor,
            },
        })!;
        return process.StandardOutput.ReadToEnd();
    }
}

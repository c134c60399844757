using CsCheck;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class SyncTests(SharedServer server) : IClassFixture<SharedServer>
{
    private static readonly string[] Pieces =
    [
        "",
        "",
        " ",
        ". ",
        "\n",
        "\r\n",
        "\r",
        "\r\n\r\n",
        "😀",
        "𠀀",
        "\u0301",
        "Hà Nội",
        "Ha\u0300 No\u0323\u0302i",
        "ông Lê Văn Tám ",
        "TP. Hồ Chí Minh",
        "<",
        "&",
        "&amp;",
        "<ENAMEX TYPE=\"PERSON\">",
        "<ENAMEX TYPE=\"LOCATION\">",
        "</ENAMEX>",
        "2024-01-05T10:00:00Z",
        Texts.Right,
    ];

    [Theory]
    [InlineData("2024-01-05T10:00:00Z")]
    [InlineData("2024-01-05T10:00:00.120+07:00")]
    [InlineData("/Date(1704448800000)/")]
    public async Task A_pasted_timestamp_arrives_as_it_was_written(string timestamp)
    {
        var document = server.Open("""<ENAMEX TYPE="DATE">$0</ENAMEX>""");
        var inside = document.Text.IndexOf("</", StringComparison.Ordinal);
        document.Edit(inside, inside, timestamp);

        var shown = (string)(await document.HoverAsync())!["contents"]!["value"]!;
        Assert.Contains($"“{timestamp}”", shown.Replace("\\", ""));
    }

    [Fact]
    public async Task A_change_without_a_range_replaces_the_text()
    {
        var document = server.Open(Texts.StrayTag);
        document.ReplaceAll(Texts.Right);
        Assert.Empty(await document.DiagnosticsAsync());
    }

    [Fact]
    public async Task A_request_right_after_an_edit_sees_that_edit()
    {
        var document = server.Open(Texts.StrayTag);
        document.Edit(document.Text.Length, document.Text.Length, string.Concat(Enumerable.Repeat("\nTrời đã tạnh.", 2000)));

        var fix = (await document.ActionsAsync(["quickfix"]))[0];
        Assert.Equal(1, (int?)fix["edit"]!["documentChanges"]![0]!["textDocument"]!["version"]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task Any_edits_give_the_diagnostics_of_a_fresh_open(uint seed)
    {
        var random = new PCG(1, seed);
        var edited = server.Open(string.Join("\r\n", Texts.WrongType, "😀 " + Texts.Right, Texts.StrayTag, "Bà Mai về Đà Nẵng."));
        var compared = 0;
        for (var round = 0; round < 60; round++)
        {
            for (var burst = random.Next(3); burst < 3; burst++)
                edited.Edit(Enumerable.Repeat((string text) => RandomChange(text, random), 1 + (int)random.Next(3)));

            var fresh = server.Open(edited.Text);
            var expected = await fresh.DiagnosticsAsync();
            Assert.Equal(
                expected.Select(found => found.ToJsonString().Replace(fresh.Uri, edited.Uri)),
                (await edited.DiagnosticsAsync()).Select(found => found.ToJsonString()));
            compared += expected.Count;
            fresh.Close();
        }

        Assert.True(compared > 60, "The edits should leave something to compare.");
    }

    private static (int, int, string) RandomChange(string text, PCG random)
    {
        var start = CursorStop(text, (int)random.Next((uint)text.Length + 1));
        var end = CursorStop(text, Math.Min(text.Length, start + (int)random.Next(12)));
        return (start, end, Pieces[random.Next((uint)Pieces.Length)]);
    }

    /// <summary>No editor puts its cursor inside a CRLF or a surrogate pair.</summary>
    private static int CursorStop(string text, int offset) =>
        offset > 0 && offset < text.Length && (char.IsLowSurrogate(text[offset]) || text.AsSpan(offset - 1).StartsWith("\r\n"))
            ? offset - 1
            : offset;
}

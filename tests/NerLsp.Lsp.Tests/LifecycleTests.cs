using System.Diagnostics;
using System.Text.Json.Nodes;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class LifecycleTests
{
    [Theory]
    [InlineData("{}")]
    [InlineData("null")]
    [InlineData("""
        {"general": {"positionEncodings": ["utf-8", "utf-16"]},
         "textDocument": {"synchronization": {"dynamicRegistration": true}, "hover": {"dynamicRegistration": true},
                          "codeAction": {"dynamicRegistration": true}, "diagnostic": {}, "publishDiagnostics": {}}}
        """)]
    public async Task Every_client_is_offered_the_same_features_up_front(string capabilities)
    {
        await using var client = new TestClient();

        var offered = (await client.InitializeAsync(new { capabilities = JsonNode.Parse(capabilities) }))["capabilities"]!;

        var sync = offered["textDocumentSync"]!;
        Assert.Equal((2, true, false), ((int)sync["change"]!, (bool)sync["openClose"]!, sync["save"] is JsonObject));
        Assert.NotNull(offered["hoverProvider"]);
        Assert.Equal(
            """["quickfix","refactor.rewrite","source.fixAll","source.learn"]""",
            offered["codeActionProvider"]!["codeActionKinds"]!.ToJsonString());
        Assert.Contains("nerlsp.learn", offered["executeCommandProvider"]!["commands"]!.AsArray().GetValues<string>());
        Assert.True((bool)offered["workspace"]!["workspaceFolders"]!["changeNotifications"]!);
        Assert.Null(offered["diagnosticProvider"]);
        Assert.Equal("utf-16", (string?)offered["positionEncoding"] ?? "utf-16");
    }

    [Fact]
    public async Task Requests_are_refused_before_initialize_and_after_shutdown()
    {
        await using var client = new TestClient();
        Assert.Equal(-32002, (int?)(await client.RequestAsync("textDocument/hover"))["error"]?["code"]);

        await client.InitializeAsync(new { capabilities = new { } });
        await client.ResultAsync("shutdown");
        Assert.Equal(-32600, (int?)(await client.RequestAsync("textDocument/hover"))["error"]?["code"]);
    }

    [Fact]
    public async Task Shutdown_is_answered_and_gives_status_0_even_if_exit_follows_at_once()
    {
        await using var client = await TestClient.StartAsync();
        client.SendRaw(TestClient.Frame("""{"jsonrpc":"2.0","id":9,"method":"shutdown"}""")
            + TestClient.Frame("""{"jsonrpc":"2.0","method":"exit"}"""));

        Assert.True((await client.ResponseAsync(9)).AsObject().ContainsKey("result"));
        Assert.Equal(0, await client.ExitStatus);
    }

    [Fact]
    public async Task Exit_without_shutdown_gives_status_1()
    {
        await using var client = await TestClient.StartAsync();
        client.Notify("exit");
        Assert.Equal(1, await client.ExitStatus);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Content-Len")]
    [InlineData("Content-Length: 500\r\n\r\n{\"jsonrpc\":")]
    public async Task The_server_ends_with_its_input(string lastBytes)
    {
        await using var client = await TestClient.StartAsync();
        client.SendRaw(lastBytes);
        client.CloseInput();
        Assert.Equal(1, await client.ExitStatus);
    }

    [Fact]
    public async Task The_server_ends_with_its_editor_while_the_input_stays_open()
    {
        // Any process that waits will do as the editor.
        using var editor = StartServerProcess();
        await using var client = new TestClient();
        await client.InitializeAsync(new { processId = editor.Id, capabilities = new { } });
        Assert.NotEmpty(await new TestDocument(client, Texts.StrayTag).DiagnosticsAsync());

        editor.Kill();

        Assert.Equal(1, await client.ExitStatus);
    }

    [Fact]
    public async Task An_editor_process_that_cannot_be_seen_does_not_end_the_server()
    {
        await using var client = new TestClient();
        await client.InitializeAsync(new { processId = int.MaxValue, capabilities = new { } });
        Assert.NotEmpty(await new TestDocument(client, Texts.StrayTag).DiagnosticsAsync());
    }

    [Fact]
    public async Task The_real_process_writes_only_protocol_and_leaves_when_its_input_closes()
    {
        using var server = StartServerProcess();
        await server.StandardInput.WriteAsync(
            TestClient.Frame("""{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}"""));
        Assert.StartsWith("Content-Length: ", await server.StandardOutput.ReadLineAsync().WaitAsync(TestClient.Patience));

        server.StandardInput.Close();

        await server.WaitForExitAsync().WaitAsync(TestClient.Patience);
        Assert.Equal((1, ""), (server.ExitCode, await server.StandardError.ReadToEndAsync()));
    }

    private static Process StartServerProcess() =>
        Process.Start(new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "nerlsp.dll"), "serve", "--stdio"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
}

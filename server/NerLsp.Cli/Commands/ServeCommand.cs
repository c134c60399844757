using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Lsp;

namespace NerLsp.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("serve", "Run the language server on the standard streams")
        {
            new Option<bool>("--stdio") { Description = "Accepted because editors pass it; there is no other transport" },
            new Option<string?>("--clientProcessId") { Hidden = true },
        };
        command.SetAction((_, _) => NerLspServer.RunAsync(terminal.Input, terminal.RawOutput));
        return command;
    }
}

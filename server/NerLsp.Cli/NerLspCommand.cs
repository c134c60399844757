using System.CommandLine;
using NerLsp.Cli.Commands;
using NerLsp.Cli.Output;
using NerLsp.Corpus;

namespace NerLsp.Cli;

internal static class NerLspCommand
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("A spell checker for named-entity annotation.")
        {
            CheckCommand.Create(terminal),
            AuditCommand.Create(terminal),
            TagCommand.Create(terminal),
            TrainCommand.Create(terminal),
            InduceCommand.Create(terminal),
            EvalCommand.Create(terminal),
            AgreeCommand.Create(terminal),
            ConvertCommand.Create(terminal),
            ServeCommand.Create(terminal),
        };

        // A file may well be named "@list", so that is no response file.
        var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            terminal.Fail($"{parsed.Errors[^1].Message} See nerlsp --help.");
            return ExitCode.Failed;
        }

        try
        {
            var status = parsed.Invoke(new()
            {
                Output = terminal.Output,
                Error = terminal.Errors,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
            terminal.Output.Flush();
            return terminal.HasFailed ? ExitCode.Failed : status;
        }
        catch (Exception error)
        {
            // Anything but bad input or a failed write is a bug, and its report needs the stack trace.
            if (error is InputException or IOException) terminal.Fail(error.Message);
            else terminal.Errors.WriteLine($"nerlsp: internal error: {error}");
            return ExitCode.Failed;
        }
    }
}

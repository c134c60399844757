using System.CommandLine;
using NerLsp.Cli.Commands;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;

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
            UndoCommand.Create(terminal),
            ServeCommand.Create(terminal),
        };
        HelpEnding.AddTo(root);

        // A file may well be named "@list", so that is no response file.
        var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            var isUnknown = parsed.CommandResult.Command == root && arguments[0] is not ['-', ..];
            terminal.Fail($"{(isUnknown ? UnknownCommand(root, arguments[0]) : parsed.Errors[^1].Message)} See nerlsp --help.");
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
            else if (error is UnauthorizedAccessException { InnerException: IOException cause })
                terminal.Fail($"the output could not be written: {cause.Message}");
            else terminal.Errors.WriteLine($"nerlsp: internal error: {error}");
            return ExitCode.Failed;
        }
    }

    private static string UnknownCommand(RootCommand root, string name) =>
        root.Subcommands.FirstOrDefault(command => Spelling.IsWithin(name, command.Name, 2)) is { } near
            ? $"Unknown command '{name}'; did you mean '{near.Name}'?"
            : $"Unknown command '{name}'.";
}

using System.CommandLine;
using NerLsp.Cli.Output;

namespace NerLsp.Cli.Commands;

internal static class UndoCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("undo", "Take back the last run that wrote or replaced files");
        command.SetAction(_ =>
        {
            if (terminal.History?.Last() is { } run) run.TakeBack(terminal);
            else terminal.Fail("there is nothing to undo");
        });
        return command;
    }
}

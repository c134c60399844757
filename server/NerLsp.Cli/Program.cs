using NerLsp.Cli;

return NerLspCommand.Run(args, Terminal.OfProcess());

using NerLsp.Cli;
using NerLsp.Cli.Output;

return NerLspCommand.Run(args, Terminal.OfProcess());

using NerLsp.Lsp.Features.Commands;
using NerLsp.Lsp.Features.Decisions;
using NerLsp.Lsp.Features.Learning;
using NerLsp.Lsp.Features.Queue;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Server;

namespace NerLsp.Lsp.Routing;

/// <summary>
/// Routes each command as a request of its own name, so that each has its own scheduling. A quick one runs in order
/// with the edits, and no edit can cancel it. A long one holds nothing up, and gives way to an edit.
/// </summary>
internal sealed class CommandTable
{
    private readonly Dictionary<
        string,
        (RequestProcessType Scheduling, Func<CommandArgument, CancellationToken, Task<JToken>> Run)
    > _commands = [];

    public CommandTable(
        LearningCommands learning,
        CorpusFindings findings,
        DecisionCommands decisions,
        RepeatedFixCommands fixes,
        UncertainFiles uncertain)
    {
        Quick(CommandNames.Learn, learning.Learn);
        Quick(CommandNames.CancelLearning, learning.CancelLearning);
        Long(CommandNames.Status, learning.StatusAsync);
        Long(CommandNames.Findings, findings.ListAsync);
        Long(CommandNames.ReviewCorpus, findings.ReviewAsync);
        Long(CommandNames.UncertainFiles, uncertain.ListAsync);
        Quick(CommandNames.Accept, decisions.Accept);
        Quick(CommandNames.Dismiss, decisions.Dismiss);
        Quick(CommandNames.UndoDismissal, decisions.UndoDismissal);
        Quick(CommandNames.ForgetDecisions, decisions.Forget);
        Quick(CommandNames.ReportFixes, fixes.Report);
        Long(CommandNames.FixInFile, fixes.FixInFileAsync);
        Long(CommandNames.FixInCorpus, fixes.FixInCorpusAsync);
        Long(CommandNames.FixAll, fixes.FixAllAsync);
        Long(CommandNames.TagInFile, fixes.TagInFileAsync);
        Long(CommandNames.TagInCorpus, fixes.TagInCorpusAsync);
    }

    public ExecuteCommandRegistrationOptions.StaticOptions Capability => new() { Commands = new(_commands.Keys) };

    public LanguageServerOptions AddTo(LanguageServerOptions options)
    {
        foreach (var (name, (scheduling, run)) in _commands)
            options.OnJsonRequest(
                name,
                (parameters, cancellation) => run(CommandArgument.Read(parameters), cancellation),
                new() { RequestProcessType = scheduling });
        return options;
    }

    private void Long(string name, Func<CommandArgument, CancellationToken, Task<JToken>> run) =>
        _commands[name] = (RequestProcessType.Parallel, (argument, cancellation) =>
            Task.Run(() => run(argument, cancellation), cancellation));

    private void Quick(string name, Action<CommandArgument> run)
    {
        _commands[name] = (RequestProcessType.Serial, RunAsync);

        Task<JToken> RunAsync(CommandArgument argument, CancellationToken _)
        {
            run(argument);
            return Task.FromResult<JToken>(JValue.CreateNull());
        }
    }
}

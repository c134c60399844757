using NerLsp.Lsp.Features.CodeActions;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Lsp.Features.Decisions;
using NerLsp.Lsp.Features.Learning;
using NerLsp.Lsp.Features.Queue;
using NerLsp.Lsp.Transport;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Server;

namespace NerLsp.Lsp.Routing;

/// <summary>
/// Routes each command as a request of its own name. A quick one runs in order with the edits, and no edit can cancel it.
/// A long one holds nothing up, and gives way to an edit.
/// </summary>
internal sealed class CommandTable
{
    private readonly List<string> _names = [];
    private readonly Dictionary<string, Action<CommandArgument>> _quick = [];
    private readonly RequestRunner _runner;

    public CommandTable(
        RequestRunner runner,
        LearningCommands learning,
        CorpusFindings findings,
        DecisionCommands decisions,
        RepeatedFixCommands fixes,
        BareCommands bare,
        UncertainFiles uncertain)
    {
        _runner = runner;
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
        Editing(CommandNames.ApplyEdit, bare.ApplyAsync);
        Editing(CommandNames.FixInFile, fixes.FixInFileAsync);
        Editing(CommandNames.FixInCorpus, fixes.FixInCorpusAsync);
        Editing(CommandNames.FixAll, fixes.FixAllAsync);
        Editing(CommandNames.TagInFile, fixes.TagInFileAsync);
        Editing(CommandNames.TagInCorpus, fixes.TagInCorpusAsync);
    }

    private delegate Task<JToken> LongCommand(CommandArgument argument, CancellationToken cancellation);

    public ExecuteCommandRegistrationOptions.StaticOptions Capability => new() { Commands = new(_names) };

    public LanguageServerOptions AddTo(LanguageServerOptions options)
    {
        foreach (var (name, run) in _quick)
        {
            options.OnJsonRequest(name, RunAsync, new() { RequestProcessType = RequestProcessType.Serial });

            Task<JToken> RunAsync(JToken parameters, CancellationToken _)
            {
                run(CommandArgument.Read(parameters));
                return Task.FromResult<JToken>(JValue.CreateNull());
            }
        }

        return options;
    }

    private void Quick(string name, Action<CommandArgument> run)
    {
        _names.Add(name);
        _quick[name] = run;
    }

    private void Editing(string name, LongCommand run) => Long(name, run, GivesWayTo.OpeningAndClosing);

    private void Long(string name, LongCommand run, GivesWayTo givesWayTo = GivesWayTo.Edits)
    {
        _names.Add(name);
        _runner.Add(
            name, givesWayTo, async (parameters, cancellation) => await run(CommandArgument.Read(parameters), cancellation));
    }
}

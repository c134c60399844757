using MediatR;
using Microsoft.Extensions.DependencyInjection;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Diagnostics;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.CodeActions;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Lsp.Features.Decisions;
using NerLsp.Lsp.Features.Hovers;
using NerLsp.Lsp.Features.Learning;
using NerLsp.Lsp.Features.Queue;
using NerLsp.Lsp.Features.Sync;
using NerLsp.Lsp.Routing;
using NerLsp.Lsp.Transport;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Learning;
using NerLsp.Workspace.Reviewing;
using NerLsp.Workspace.State;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Server;

namespace NerLsp.Lsp;

internal static class NerLspServer
{
    private static readonly TimeSpan ExitGrace = TimeSpan.FromSeconds(2);
    private static readonly string? Version = typeof(NerLspServer).Assembly.GetName().Version?.ToString(3);

    /// <summary>Serves one client until it leaves. The result is the exit status: 0 after <c>shutdown</c>, else 1.</summary>
    /// <param name="userFolder">For what belongs to the user and to no corpus.</param>
    public static async Task<int> RunAsync(Stream input, Stream output, string? userFolder = null)
    {
        var client = new ClientChannel();
        var user = new EditorUser(client);
        var settings = new EditorSettings(client);
        var configs = new ConfigStore();
        var setup = new ReviewSetup(configs, user);

        // At once, so that the default model is ready when OmniSharp is.
        _ = Task.Run(() => WarmUp.Run(setup));

        using var corpora = new CorpusStore(configs, user, () => client.Folders.Paths);
        var contexts = new DocumentContexts(setup, corpora, settings);
        using var documents = new DocumentStore(contexts, corpora, new DiagnosticsPublisher(client), user);
        var learning = new CorpusLearning(configs);
        var learner = new CorpusLearner(learning, contexts, documents, client);
        var answered = new AnsweredOffers(userFolder ?? AnsweredOffers.DefaultUserFolder);
        var targets = new CommandTargets(corpora, client);
        var reviews = new CorpusReviews(documents, contexts, corpora);
        var runner = new RequestRunner(client);
        var trigger = new LearningTrigger(learning, answered);
        var decisions = new DecisionCommands(targets, documents, client);
        var fixes = new RepeatedFixCommands(documents, reviews, client);
        new RequestTable(runner, documents, corpora, reviews, client).Fill(new(trigger, learner, contexts));
        var commands = new CommandTable(
            runner,
            new LearningCommands(targets, learner, contexts, client),
            new CorpusFindings(targets, reviews, client),
            decisions,
            fixes,
            new BareCommands(documents, decisions, fixes, client),
            new UncertainFiles(targets, setup, contexts));

        corpora.FilesChanged += (_, _) => documents.ReconsiderAll();
        corpora.FilesChanged += new LearningPrompter(trigger, learner, contexts, answered, client).Consider;
        client.Folders.Changed += documents.FollowFolders;
        using var editor = new EditorProcess();
        var gate = new MessageGate(client, runner, CommandNames.Prefix);
        var pump = new InputPump(input, gate);

        using var server = LanguageServer.Create(options => runner.AddTo(commands.AddTo(options))
            .WithInput(pump.Reader)
            .WithOutput(output)
            .WithServerInfo(new ServerInfo { Name = "NerLsp", Version = Version })
            .WithServices(services => services
                .AddSingleton(client)
                .AddSingleton<IReceiver>(gate)
                .AddSingleton<IOutputFilter>(gate)
                .AddSingleton(typeof(IPipelineBehavior<,>), typeof(ErrorShield<,>)))
            .AddHandler(new TextSyncHandler(documents))
            .AddHandler(new SettingsHandler(settings, documents))
            .AddHandler(new WatchedFilesHandler(documents, corpora))
            .AddHandler(new HoverHandler(documents, client))
            .OnInitialize((_, _, _) =>
            {
                settings.Apply(client.Profile.InitialSettings);
                if (client.Profile.ProcessId is { } processId) _ = editor.WatchAsync(processId);
                return Task.CompletedTask;
            })
            .OnInitialized((_, _, result, _) =>
            {
                foreach (var capability in RequestTable.CapabilitiesFor(client.Profile).Properties())
                    result.Capabilities.ExtensionData[capability.Name] = capability.Value;
                result.Capabilities.ExecuteCommandProvider = commands.Capability;
                result.Capabilities.Workspace = new()
                {
                    WorkspaceFolders = new() { Supported = true, ChangeNotifications = true },
                };
                return Task.CompletedTask;
            }));
        client.Attach(server);

        _ = documents.PollContextsAsync();
        var exited = server.WaitForExit;
        _ = server.Initialize(CancellationToken.None);
        await Task.WhenAny(pump.RunAsync(), editor.Exited);

        // A client need not wait for the answer to shutdown before it sends exit, but it is still owed one.
        if (gate.ShutdownRequested && gate.ExitRequested) await Task.WhenAny(exited, Task.Delay(ExitGrace));
        return gate.ShutdownRequested ? 0 : 1;
    }
}

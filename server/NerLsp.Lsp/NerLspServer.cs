using MediatR;
using Microsoft.Extensions.DependencyInjection;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Corpora;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features;
using NerLsp.Lsp.Features.CodeActions;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Lsp.Features.Diagnostics;
using NerLsp.Lsp.Features.Hovers;
using NerLsp.Lsp.Features.Sync;
using NerLsp.Lsp.Learning;
using NerLsp.Lsp.Settings;
using NerLsp.Lsp.Transport;
using NerLsp.Review.Configuration;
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
        var setup = new Setup();
        using var corpora = new CorpusStore(setup, client);
        var settings = new ReviewSettings(setup, corpora, client);
        using var documents = new DocumentStore(settings, corpora, new DiagnosticsPublisher(client));
        var learner = new CorpusLearner(settings, documents, client);
        var (targets, reviews) = (new CommandTargets(corpora, client), new CorpusReviews(documents, settings));
        var commands = new CommandTable(
            new(targets, learner, reviews, settings, client),
            new(targets, documents, client),
            new(documents, reviews, client),
            new(targets, settings));
        var requests = new RequestTable(documents, corpora, reviews, client);
        corpora.FilesChanged += (_, _) => documents.ReconsiderAll();
        corpora.FilesChanged += new LearningPrompter(
            learner, settings, new(userFolder ?? AnsweredOffers.DefaultUserFolder), client).Consider;
        client.Folders.Changed += documents.FollowFolders;
        using var editor = new EditorProcess();
        var gate = new MessageGate(client);
        var pump = new InputPump(input, gate);

        using var server = LanguageServer.Create(options => requests.AddTo(commands.AddTo(options))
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
            .AddHandler(new CodeActionHandler(documents, client))
            .AddHandler(new HoverHandler(documents, client))
            .OnInitialize((_, _, _) =>
            {
                settings.Apply(client.Profile.InitialSettings);
                if (client.Profile.ProcessId is { } processId) _ = editor.WatchAsync(processId);
                return Task.CompletedTask;
            })
            .OnInitialized((_, _, result, _) =>
            {
                foreach (var capability in RequestTable.Capabilities.Properties())
                    result.Capabilities.ExtensionData[capability.Name] = capability.Value;
                result.Capabilities.ExecuteCommandProvider = commands.Capability;
                result.Capabilities.Workspace = new()
                {
                    WorkspaceFolders = new() { Supported = true, ChangeNotifications = true },
                };
                return Task.CompletedTask;
            }));
        client.Attach(server);

        _ = documents.PollSetupsAsync();
        var exited = server.WaitForExit;
        _ = server.Initialize(CancellationToken.None);
        await Task.WhenAny(pump.RunAsync(), editor.Exited);

        // A client need not wait for the answer to shutdown before it sends exit, but it is still owed one.
        if (gate.ShutdownRequested && gate.ExitRequested) await Task.WhenAny(exited, Task.Delay(ExitGrace));
        return gate.ShutdownRequested ? 0 : 1;
    }
}

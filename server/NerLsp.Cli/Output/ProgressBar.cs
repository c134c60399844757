using Spectre.Console;

namespace NerLsp.Cli.Output;

internal static class ProgressBar
{
    /// <summary>
    /// Runs work that reports the share of it that is done. The bar shows only on a terminal, and leaves no trace.
    /// </summary>
    public static T Run<T>(Terminal terminal, string title, Func<Action<double>, T> work) =>
        terminal.ShowsProgress ? Show(title, work) : work(_ => { });

    public static void ForEach<T>(Terminal terminal, string title, IReadOnlyList<T> items, Action<T> work) =>
        Run(terminal, title, progress =>
        {
            for (var index = 0; index < items.Count; index++)
            {
                terminal.Attempt(() => work(items[index]));
                progress((index + 1.0) / items.Count);
            }

            return items.Count;
        });

    private static T Show<T>(string title, Func<Action<double>, T> work) => AnsiConsole
        .Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
        .Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
        .Start(context =>
        {
            var task = context.AddTask(Markup.Escape(title), maxValue: 1);
            return work(share => task.Value = share);
        });
}

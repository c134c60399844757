using System.Collections.Concurrent;
using System.Text;
using NerLsp.Corpus;
using NerLsp.Workspace;
using NerLsp.Workspace.State;
using NerLsp.Workspace.Writing;

namespace NerLsp.Cli.Output;

/// <summary>
/// The streams of one run, so that tests can supply their own. Results go to the output, all else to the errors.
/// </summary>
internal sealed class Terminal(Stream input, Stream output, Stream errors) : IUser
{
    private static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
    private readonly ConcurrentDictionary<string, bool> _said = new();
    private readonly ConcurrentQueue<string> _failures = new();

    public Stream Input => input;

    public Stream RawOutput => output;

    public TextWriter Output => field ??= new StreamWriter(output, Utf8, 1 << 16) { NewLine = "\n" };

    public TextWriter Errors =>
        field ??= TextWriter.Synchronized(new StreamWriter(errors, Utf8) { AutoFlush = true, NewLine = "\n" });

    public bool UsesColor { get; init; }

    public bool ShowsProgress { get; init; }

    /// <summary>Null keeps no copies of the files that are written, and nothing that an audit has learned.</summary>
    public UserCache? Cache { get; init; }

    /// <summary>The checkout, in a job of GitHub Actions.</summary>
    public string? RepositoryRoot { get; init; }

    public UndoHistory? History => Cache is null ? null : new(Cache.Folder);

    public FileWriter Writer => field ??= new(History, this);

    /// <summary>What was reported as bad, which decides the exit status.</summary>
    public IReadOnlyCollection<string> Failures => _failures;

    public bool HasFailed => !_failures.IsEmpty;

    public static Terminal OfProcess()
    {
        var isCapable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        var isWindows = OperatingSystem.IsWindows();
        if (isWindows) WindowsConsole.UseUtf16();
        var wantsColor =
            isCapable && !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return new(
            AsUtf8(Console.OpenStandardInput(), Console.IsInputRedirected),
            AsUtf8(Console.OpenStandardOutput(), Console.IsOutputRedirected),
            AsUtf8(Console.OpenStandardError(), Console.IsErrorRedirected))
        {
            UsesColor = wantsColor && (!isWindows || WindowsConsole.TakesColors()),
            ShowsProgress = isCapable && !Console.IsErrorRedirected,
            Cache = UserCache.Default,
            RepositoryRoot = Environment.GetEnvironmentVariable("GITHUB_WORKSPACE"),
        };

        Stream AsUtf8(Stream stream, bool isRedirected) => isWindows && !isRedirected ? WindowsConsole.AsUtf8(stream) : stream;
    }

    /// <summary>Text from a file or a file's name, without the control characters that could drive a terminal.</summary>
    public static string Harmless(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));

    /// <summary>Each message is given once, although a bad config or model would give it for every file.</summary>
    public void Note(string message)
    {
        if (_said.TryAdd(message, true)) Errors.WriteLine($"nerlsp: {Harmless(message)}");
    }

    public void Fail(string message)
    {
        if (!_said.ContainsKey(message) || !HasFailed) _failures.Enqueue(message);
        Note(message);
    }

    public void Fail(InputException error) => Fail(error.Message);

    /// <summary>A command does not go on without what it was told to use.</summary>
    T? IUser.Attempt<T>(string subject, string consequence, Func<T?> read)
        where T : class => read();

    /// <summary>Does the work for one file. If its input is bad, says so and lets the other files go on.</summary>
    public void Attempt(Action work)
    {
        try
        {
            work();
        }
        catch (InputException error)
        {
            Fail(error);
        }
    }
}

using System.Text;
using Spectre.Console;

namespace NerLsp.Cli.Output;

/// <summary>
/// A console window has a code page that lacks Vietnamese or Chinese, and changing it would outlast the command. So the window is
/// read and written in UTF-16, while pipes and files keep UTF-8.
/// </summary>
internal static class WindowsConsole
{
    /// <summary>Call this before the standard streams are opened. With UTF-16, .NET leaves the code page alone.</summary>
    public static void UseUtf16()
    {
        if (!Console.IsInputRedirected) Console.InputEncoding = Encoding.Unicode;
        if (!Console.IsOutputRedirected || !Console.IsErrorRedirected) Console.OutputEncoding = Encoding.Unicode;
    }

    /// <summary>An older window prints colour codes as text. Asking switches them on where that can be done.</summary>
    public static bool TakesColors() => AnsiConsole.Profile.Capabilities.Ansi;

    public static Stream AsUtf8(Stream window) =>
        Encoding.CreateTranscodingStream(window, innerStreamEncoding: Encoding.Unicode, outerStreamEncoding: Encoding.UTF8);
}

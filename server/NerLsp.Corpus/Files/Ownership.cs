using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace NerLsp.Corpus.Files;

/// <summary>A file's owner and group on Linux and macOS, for which .NET has no calls.</summary>
internal static class Ownership
{
    private const int CurrentFolder = -100;
    private const uint OwnerAndGroup = 0x8 | 0x10;
    private const uint Unchanged = uint.MaxValue;

    /// <summary>Only root may give a file away, and only a member may give it a group, so this does what it can.</summary>
    public static void Copy(string from, SafeFileHandle to)
    {
        if (Of(from) is not var (owner, group)) return;
        var descriptor = (int)to.DangerousGetHandle();
        if (FChOwn(descriptor, owner, group) != 0) _ = FChOwn(descriptor, Unchanged, group);
    }

    /// <returns>Null if the system does not tell.</returns>
    public static (uint Owner, uint Group)? Of(string path)
    {
        var name = Encoding.UTF8.GetBytes($"{path}\0");
        var status = new uint[64];
        try
        {
            // Unlike stat, statx has one layout on every processor.
            if (OperatingSystem.IsLinux())
                return StatX(CurrentFolder, name, 0, OwnerAndGroup, status) == 0 ? (status[5], status[6]) : null;
            if (!OperatingSystem.IsMacOS()) return null;
            var result = RuntimeInformation.ProcessArchitecture == Architecture.X64
                ? StatOnIntel(name, status)
                : Stat(name, status);
            return result == 0 ? (status[4], status[5]) : null;
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int StatX(int folder, byte[] path, int flags, uint mask, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "stat")]
    private static extern int Stat(byte[] path, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "stat$INODE64")]
    private static extern int StatOnIntel(byte[] path, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int FChOwn(int descriptor, uint owner, uint group);
}

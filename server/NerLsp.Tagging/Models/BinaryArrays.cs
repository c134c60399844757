using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace NerLsp.Tagging.Models;

/// <summary>Writes the parts of a model file: little-endian numbers, and arrays after their lengths.</summary>
internal sealed class ArrayWriter
{
    private readonly List<byte> _bytes = [];

    public ReadOnlySpan<byte> Bytes => CollectionsMarshal.AsSpan(_bytes);

    public void Write(int number) => _bytes.AddRange(MemoryMarshal.AsBytes([number]));

    public void Write(string text) => Write<byte>(Encoding.UTF8.GetBytes(text));

    public void Write<T>(ReadOnlySpan<T> items)
        where T : unmanaged
    {
        Write(items.Length);
        _bytes.AddRange(MemoryMarshal.AsBytes(items));
    }

    /// <summary>Writes a flag, and the part if the flag is set.</summary>
    public void WriteIf(bool isPresent, Action write)
    {
        Write(isPresent ? 1 : 0);
        if (isPresent) write();
    }

    public void WriteEach<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        Write(items.Count);
        foreach (var item in items) write(item);
    }
}

/// <summary>Reads what <see cref="ArrayWriter"/> wrote. No length in the data can make it allocate more than the data holds.</summary>
internal sealed class ArrayReader(ReadOnlyMemory<byte> bytes)
{
    private ReadOnlyMemory<byte> _rest = bytes;

    public static void Require(bool condition, string what)
    {
        if (!condition) throw new InvalidDataException(what);
    }

    public int ReadInt() => MemoryMarshal.Read<int>(Take(sizeof(int)));

    public bool ReadFlag() => ReadInt() != 0;

    public string ReadString() => Encoding.UTF8.GetString(Take(ReadInt()));

    public T[] ReadArray<T>()
        where T : unmanaged
    {
        var count = ReadInt();
        var source = Take((long)count * Unsafe.SizeOf<T>());
        var items = GC.AllocateUninitializedArray<T>(count);
        source.CopyTo(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }

    public List<T> ReadEach<T>(Func<T> read)
    {
        var items = new List<T>();
        for (var left = ReadInt(); left > 0; left--) items.Add(read());
        return items;
    }

    private ReadOnlySpan<byte> Take(long length)
    {
        Require(length >= 0 && length <= _rest.Length, "a length is out of range");
        var taken = _rest.Span[..(int)length];
        _rest = _rest[(int)length..];
        return taken;
    }
}

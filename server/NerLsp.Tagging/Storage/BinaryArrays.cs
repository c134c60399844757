using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace NerLsp.Tagging.Storage;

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

/// <summary>
/// Reads what <see cref="ArrayWriter"/> wrote. No length in the data can make it allocate more than the data holds.
/// </summary>
internal sealed class ArrayReader(Stream stream, int length)
{
    private int _left = length;

    public static void Require(bool condition, string what)
    {
        if (!condition) throw new InvalidDataException(what);
    }

    public int ReadInt()
    {
        Span<byte> bytes = stackalloc byte[Take(sizeof(int))];
        stream.ReadExactly(bytes);
        return BinaryPrimitives.ReadInt32LittleEndian(bytes);
    }

    public bool ReadFlag() => ReadInt() != 0;

    public string ReadString() => Encoding.UTF8.GetString(ReadArray<byte>());

    public T[] ReadArray<T>()
        where T : unmanaged
    {
        var count = ReadInt();
        var size = Take((long)count * Unsafe.SizeOf<T>());
        var items = new T[count];
        ReadInto(items, size);
        return items;
    }

    public List<T> ReadEach<T>(Func<T> read)
    {
        var items = new List<T>();
        for (var left = ReadInt(); left > 0; left--) items.Add(read());
        return items;
    }

    // Not generic, so that it is compiled ahead of time and not once for each type of item.
    private void ReadInto(Array items, int size) =>
        stream.ReadExactly(MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(items), size));

    private int Take(long size)
    {
        Require(size >= 0 && size <= _left, "a length is out of range");
        _left -= (int)size;
        return (int)size;
    }
}

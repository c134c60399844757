using System.Globalization;
using System.Text;
using System.Text.Json;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>A JSON value that knows where it is written, so that one part can be replaced and the rest left as it is.</summary>
internal sealed class LocatedJson
{
    private readonly string _file;
    private List<LocatedJson>? _children;

    private LocatedJson(string file) => _file = file;

    /// <summary>For an object or an array, its opening token.</summary>
    public JsonTokenType Kind { get; private init; }

    /// <summary>Its key, if it is in an object.</summary>
    public string? Key { get; private init; }

    /// <summary>Where its key starts, or the value itself if it has none.</summary>
    public int Start { get; private init; }

    public FileRange Range { get; private set; }

    public IReadOnlyList<LocatedJson> Children => (IReadOnlyList<LocatedJson>?)_children ?? [];

    public ReadOnlySpan<char> Written => Range.In(_file);

    public bool IsArray => Kind == JsonTokenType.StartArray;

    public bool IsContainer => _children is not null;
    public bool IsString => Kind == JsonTokenType.String;

    /// <summary>It is <c>null</c> or an empty list.</summary>
    public bool IsVacant => Kind == JsonTokenType.Null || (IsArray && Children.Count == 0);

    /// <summary>Its range without the quotes of a string.</summary>
    public FileRange Inside => IsString ? new(Range.Start + 1, Range.End - 1) : Range;

    /// <summary>Null unless it is a string.</summary>
    public string? String =>
        Kind != JsonTokenType.String ? null
        : Written.Contains('\\') ? JsonElement.Parse(Written).GetString()
        : Written[1..^1].ToString();

    /// <summary>Null unless it is a whole number from 0 up. Data frames write those as 4.0.</summary>
    public int? Count
    {
        get
        {
            if (Kind != JsonTokenType.Number) return null;

            if (int.TryParse(Written, NumberStyles.None, CultureInfo.InvariantCulture, out var whole)) return whole;

            var number = double.Parse(Written, CultureInfo.InvariantCulture);
            return double.IsInteger(number) && number is >= 0 and <= int.MaxValue ? (int)number : null;
        }
    }

    /// <exception cref="JsonException">The range is not one JSON value.</exception>
    public static LocatedJson Parse(string file, FileRange range)
    {
        var bytes = new byte[Encoding.UTF8.GetByteCount(range.In(file))];
        Encoding.UTF8.GetBytes(range.In(file), bytes);
        var reader = new Utf8JsonReader(bytes);
        var offsets = new Offsets(bytes, range);
        reader.Read();
        var value = Read(file, ref reader, offsets);

        // The reader throws if anything follows.
        reader.Read();
        return value;
    }

    /// <summary>
    /// The value of the first of some keys that an object has. Of a key that stands twice, the last one counts.
    /// </summary>
    public LocatedJson? Property(params ReadOnlySpan<string> keys)
    {
        foreach (var key in keys)
        {
            for (var index = Children.Count - 1; index >= 0; index--)
            {
                if (Children[index].Key == key) return Children[index];
            }
        }

        return null;
    }

    private static LocatedJson Read(string file, ref Utf8JsonReader reader, Offsets offsets)
    {
        var keyStart = offsets.InFile(reader.TokenStartIndex);
        var key = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString() : null;
        if (key is not null) reader.Read();

        // An escape for half a character throws now, and not whenever the string is first asked for.
        if (reader.ValueIsEscaped) reader.GetString();

        var start = offsets.InFile(reader.TokenStartIndex);
        var value = new LocatedJson(file) { Kind = reader.TokenType, Key = key, Start = keyStart };
        if (value.Kind is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            value._children = [];
            while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
                value._children.Add(Read(file, ref reader, offsets));
        }

        value.Range = new(start, offsets.InFile(reader.BytesConsumed));
        return value;
    }

    /// <summary>Turns ever larger offsets in the bytes into offsets in the file.</summary>
    private sealed class Offsets(byte[] bytes, FileRange range)
    {
        private int _bytesPassed;
        private int _offset = range.Start;

        public int InFile(long byteOffset)
        {
            var passed = bytes.AsSpan(_bytesPassed..(int)byteOffset);
            _offset += bytes.Length == range.Length ? passed.Length : Encoding.UTF8.GetCharCount(passed);
            _bytesPassed = (int)byteOffset;
            return _offset;
        }
    }
}

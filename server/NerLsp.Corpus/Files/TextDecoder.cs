using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace NerLsp.Corpus.Files;

/// <summary>The one place where bytes become text. It follows what a file declares and never guesses a code page.</summary>
internal static partial class TextDecoder
{
    private const int SniffLength = 4096;
    private static readonly Encoding StrictUtf8 = new UTF8Encoding(true, throwOnInvalidBytes: true);

    // UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        StrictUtf8,
        new UTF32Encoding(bigEndian: false, true, true),
        new UTF32Encoding(bigEndian: true, true, true),
        new UnicodeEncoding(bigEndian: false, true, true),
        new UnicodeEncoding(bigEndian: true, true, true),
    ];

    /// <returns>Null for a name that is no encoding.</returns>
    public static Encoding? EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            var usual = CodePageName()
                .Replace(name.Trim(), "windows-$1")
                .Replace("utf8", "utf-8", StringComparison.OrdinalIgnoreCase);
            return Encoding.GetEncoding(usual, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Whether a file that starts with these bytes is no text in any encoding.</summary>
    public static bool IsBinary(ReadOnlySpan<byte> bytes)
    {
        var start = bytes[..Math.Min(bytes.Length, SniffLength)];
        if (MarkedEncoding(start) is not null || LooksLikeUtf16(start)) return false;
        if (start.StartsWith("%PDF-"u8)) return true;

        // A crash can leave zeros in a corpus file, and it is a corpus file still.
        var firstZero = start.IndexOf((byte)0);
        if (firstZero > 0 && Encoding.Latin1.GetString(start[..firstZero]).Contains("ENAMEX", StringComparison.OrdinalIgnoreCase))
            return false;
        var controls = 0;
        foreach (var value in start)
            if (value is < 9 or (> 13 and < 26)) controls++;

        // The sample may end in the middle of a character.
        return controls * 20 > start.Length
            || (firstZero >= 0 && Encoding.UTF8.GetString(start).TrimEnd('\uFFFD').Contains('\uFFFD'));
    }

    /// <summary>For the files of settings, whose encoding no option can name.</summary>
    public static string DecodeUnicode(string path, byte[] bytes)
    {
        try
        {
            return Decode(path, bytes, legacy: null).Text;
        }
        catch (InputException)
        {
            throw new InputException(path, "it is not valid UTF-8; save it as UTF-8");
        }
    }

    public static (Encoding Encoding, int MarkLength, string Text) Decode(string path, byte[] bytes, Encoding? legacy)
    {
        var marked = MarkedEncoding(bytes);
        var encoding = marked ?? Unmarked(path, bytes, legacy);
        var markLength = marked?.Preamble.Length ?? 0;
        try
        {
            return (encoding, markLength, encoding.GetString(bytes, markLength, bytes.Length - markLength));
        }
        catch (DecoderFallbackException error)
        {
            var line = bytes.AsSpan(0, Math.Clamp(error.Index + markLength, 0, bytes.Length)).Count((byte)'\n') + 1;
            var remedy = marked is null
                ? "name its encoding with --encoding or in nerlsp.json (such as windows-1258, windows-1252 or gb18030)"
                : "the file is damaged";
            throw new InputException(path, $"line {line} is not valid {encoding.WebName.ToUpperInvariant()}; {remedy}");
        }
    }

    private static Encoding Unmarked(string path, ReadOnlySpan<byte> bytes, Encoding? legacy)
    {
        if (legacy is UnicodeEncoding or UTF32Encoding && bytes.Contains((byte)0)) return legacy;
        if (LooksLikeUtf16(bytes[..Math.Min(bytes.Length, SniffLength)]))
            throw new InputException(path, "it looks like UTF-16 with no byte-order mark; use --encoding utf-16le or utf-16be");
        if (IsBinary(bytes)) throw new InputException(path, "it is not a text file");

        // Text in a code page is almost never valid UTF-8, so a corpus may mix the two.
        if (Utf8.IsValid(bytes) && (legacy is null or UnicodeEncoding or UTF32Encoding || !Ascii.IsValid(bytes)))
            return StrictUtf8;
        var declared = XmlEncoding().Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 200)]));
        return
            (declared.Success ? EncodingNamed(declared.Groups[1].Value) : null)
                is { } named
                    and not (UTF8Encoding or UnicodeEncoding)
            ? named
            : legacy ?? StrictUtf8;
    }

    private static Encoding? MarkedEncoding(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in Marked)
            if (bytes.StartsWith(encoding.Preamble)) return encoding;
        return null;
    }

    // Tags and spaces put a zero beside a printable byte, always on the same side.
    private static bool LooksLikeUtf16(ReadOnlySpan<byte> bytes)
    {
        var little = 0;
        var big = 0;
        for (var index = 0; index + 1 < bytes.Length; index += 2)
        {
            if (bytes[index] == 0 && bytes[index + 1] == 0) return false;
            if (bytes[index + 1] == 0 && bytes[index] is >= 32 and < 127) little++;
            if (bytes[index] == 0 && bytes[index + 1] is >= 32 and < 127) big++;
        }

        return Math.Max(little, big) * 6 > bytes.Length;
    }

    [GeneratedRegex(@"^cp-?(125\d)$", RegexOptions.IgnoreCase)]
    private static partial Regex CodePageName();

    [GeneratedRegex("""^<\?xml[^>]*encoding=["']([\w-]+)["']""")]
    private static partial Regex XmlEncoding();
}

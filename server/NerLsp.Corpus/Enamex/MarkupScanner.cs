using System.Buffers;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Splits a file into markup and plain text, in one pass.</summary>
internal sealed class MarkupScanner
{
    private static readonly (string Start, string End, TagRole Role)[] Sections =
    [
        ("<!--", "-->", TagRole.Inline),
        ("<![CDATA[", "]]>", TagRole.Block),
        ("<?xml", "?>", TagRole.Block),
        ("<!DOCTYPE", ">", TagRole.Block),

        // It describes the file, and the names in it are not annotation.
        ("<teiHeader", "</teiHeader>", TagRole.Block),
    ];

    private readonly string _source;
    private readonly TypeNames _types;
    private readonly InlineDialect _dialect;
    private readonly SquareTags? _squareTags;
    private readonly char[] _plain;
    private readonly List<Markup> _markup;
    private readonly List<TextRun> _runs;
    private readonly List<int> _breaks = [];
    private readonly Dictionary<string, Tag>.AlternateLookup<ReadOnlySpan<char>> _seenTags =
        new Dictionary<string, Tag>().GetAlternateLookup<ReadOnlySpan<char>>();

    // Remembering that an end never comes keeps a file full of "<!--" linear.
    private readonly bool[] _neverEnds = new bool[Sections.Length];
    private int _plainLength;
    private int _textStart;

    private MarkupScanner(string source, TypeNames types, InlineDialect dialect, char[] plain)
    {
        _source = source;
        _types = types;
        _dialect = dialect;
        _squareTags = dialect == InlineDialect.Square ? new(source, types) : null;
        _plain = plain;
        var expected = source.AsSpan().Count('<');
        _markup = new(expected);
        _runs = new(expected + 1);
    }

    public static (List<Markup> Markup, PlainText Plain, bool HasEndlessMarkup) Scan(
        string source, TypeNames types, InlineDialect dialect)
    {
        var buffer = ArrayPool<char>.Shared.Rent(source.Length);
        var scanner = new MarkupScanner(source, types, dialect, buffer);
        scanner.ScanAll();
        var plain = new PlainText(new string(buffer, 0, scanner._plainLength), scanner._runs, scanner._breaks);
        ArrayPool<char>.Shared.Return(buffer);
        return (scanner._markup, plain, scanner._neverEnds.Contains(true));
    }

    private void ScanAll()
    {
        var offset = 0;
        var otherStart = _squareTags is null ? '<' : '[';
        while (_source.AsSpan(offset).IndexOfAny('<', '&', otherStart) is >= 0 and var distance)
        {
            offset += distance;
            var wasMarkup = _source[offset] == '&' ? ScanReference(offset) : ScanTag(offset);
            offset = wasMarkup ? _textStart : offset + 1;
        }

        EndText(_source.Length);
    }

    private bool ScanReference(int start)
    {
        var length = CharacterReference.LengthAt(_source.AsSpan(start));
        if (length == 0 || CharacterReference.Decode(_source.AsSpan(start, length)) is not { } character) return false;
        EndText(start);
        AddRun(new(start, start + length), character);
        return true;
    }

    private bool ScanTag(int start)
    {
        if (TagAt(start) is not { } tag) return false;
        if (tag.Text[0] == ' ') start--;
        EndText(start);
        if (tag.Role == TagRole.Block || (tag.Role == TagRole.Inline && SeparatesText(tag, start))) _breaks.Add(_plainLength);
        _markup.Add(new(tag, start, _plainLength));
        _textStart = start + tag.Text.Length;
        return true;
    }

    private Tag? TagAt(int start)
    {
        var rest = _source.AsSpan(start);
        if (rest[0] == '[') return _squareTags!.Read(rest);
        var own = _dialect == InlineDialect.OpenNlp
            ? OpenNlpTags.Read(rest, start > _textStart && _source[start - 1] == ' ')
            : null;
        return own ?? ReadSection(start) ?? ReadTag(start);
    }

    // In "</name><city>" nothing else keeps the two texts from running together.
    private bool SeparatesText(Tag tag, int start) =>
        tag.Name.Equals("br", StringComparison.OrdinalIgnoreCase)
        || (
            tag.Text[1] != '/' && _markup is [.., { Tag: { Role: TagRole.Inline, Text: [_, '/', ..] } } last] && last.End == start
        );

    private Tag? ReadSection(int start)
    {
        var rest = _source.AsSpan(start);
        if (rest is not ([_, '!' or '?', ..] or [_, 't', 'e', 'i', ..])) return null;
        for (var index = 0; index < Sections.Length; index++)
        {
            var (opener, closer, role) = Sections[index];
            if (_neverEnds[index] || !rest.StartsWith(opener, StringComparison.OrdinalIgnoreCase)) continue;
            var length = rest[opener.Length..].IndexOf(closer);
            if (length >= 0) return new(rest[..(opener.Length + length + closer.Length)].ToString(), role);
            _neverEnds[index] = true;
        }

        return null;
    }

    private Tag? ReadTag(int start)
    {
        var next = _source.IndexOf('<', start + 1);
        var text = _source.AsSpan(start, (next < 0 ? _source.Length : next) - start);
        var likelyTag = text[..(text.IndexOf('>') + 1)];
        if (_seenTags.TryGetValue(likelyTag, out var seen)) return seen;

        var tag = TagReader.Read(text, _types, _dialect == InlineDialect.Tei);
        if (tag is null) return null;
        if (HoldsAnIdentifier(tag))
            return _source.AsSpan(start + text.Length).StartsWith("</") ? tag with { Text = text.ToString() } : tag;
        if (tag.Defect is null && tag.Text.Length == likelyTag.Length && !tag.IsStructure) _seenTags.Dictionary[tag.Text] = tag;
        return tag;
    }

    // The number in <DOCNO>…</DOCNO> is part of the structure too.
    public static bool HoldsAnIdentifier(Tag tag) =>
        tag.Role == TagRole.Block && tag.Text[1] != '/' && tag.Name.ToUpperInvariant() is "DOCNO" or "DOCID" or "DOCTYPE";

    private void EndText(int end)
    {
        if (end > _textStart) AddRun(new(_textStart, end), _source.AsSpan(_textStart, end - _textStart));
    }

    private void AddRun(FileRange source, ReadOnlySpan<char> text)
    {
        text.CopyTo(_plain.AsSpan(_plainLength));
        _runs.Add(new(source, new(_plainLength, _plainLength + text.Length)));
        _plainLength += text.Length;
        _textStart = source.End;
    }
}

using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Pairs opening and closing tags so that one slip gives one fault and spares the rest of the file.</summary>
internal sealed class TagPairing
{
    // An entity may run over a hard-wrapped line end, but a longer reach joins two unrelated slips.
    private const int MaxWrappedLength = 300;

    private readonly List<Markup> _markup;
    private readonly string _plain;
    private readonly List<SyntaxFault> _faults;
    private readonly TagPair?[] _entityOpenedAt;
    private readonly List<int> _open = [];
    private readonly Dictionary<string, int> _openCounts = [];

    // Tags left open when the tag around them closed. If their closing tag still comes, the two cross.
    private readonly Dictionary<string, (Markup Open, Markup OuterClose, int Fault)> _cutOff = [];
    private int _lastLineEnd = -1;

    private TagPairing(List<Markup> markup, string plain, List<SyntaxFault> faults)
    {
        _markup = markup;
        _plain = plain;
        _faults = faults;
        _entityOpenedAt = new TagPair?[markup.Count];
    }

    /// <returns>The entities in reading order.</returns>
    public static List<TagPair> Pair(List<Markup> markup, string plain, List<SyntaxFault> faults)
    {
        var pairing = new TagPairing(markup, plain, faults);
        for (var index = 0; index < markup.Count; index++) pairing.Take(index);
        pairing.AbandonOpenTags(plain.Length);
        var entities = new List<TagPair>(markup.Count / 2);
        foreach (var entity in pairing._entityOpenedAt)
            if (entity is not null) entities.Add(entity);
        return entities;
    }

    private void Take(int index)
    {
        var markup = _markup[index];
        var textStart = index == 0 ? 0 : _markup[index - 1].PlainOffset;
        var lineEnd = _plain.AsSpan(textStart, markup.PlainOffset - textStart).LastIndexOfAny('\r', '\n');
        if (lineEnd >= 0) _lastLineEnd = textStart + lineEnd;
        AbandonThoseOutOfReach(markup);

        switch (markup.Tag.Role)
        {
            case TagRole.Block:
                AbandonOpenTags(markup.PlainOffset);
                _cutOff.Clear();
                break;
            case TagRole.SelfClosed:
                _faults.Add(new SyntaxFault.Empty(markup, markup));
                break;
            case TagRole.Open when LacksOnlyItsSlash(index):
                Close(markup, "should close the entity but has no /");
                break;
            case TagRole.Open:
                _open.Add(index);
                _openCounts[markup.Tag.Family] = _openCounts.GetValueOrDefault(markup.Tag.Family) + 1;
                break;
            case TagRole.Close:
                TakeClose(index);
                break;
        }
    }

    private void TakeClose(int index)
    {
        var close = _markup[index];
        var family = close.Tag.Family;
        if (_open.Count > 0 && !Reaches(Innermost, close)) AbandonOpenTags(close.PlainOffset);

        if (_openCounts.GetValueOrDefault(family) > 0)
        {
            var limit = close.PlainOffset;
            while (Innermost.Tag.Family != family)
            {
                var open = Abandon(ref limit);
                _cutOff[open.Tag.Family] = (open, close, _faults.Count - 1);
            }

            if (Reaches(Innermost, close))
            {
                Close(close, mismatch: null);
                return;
            }

            AbandonOpenTags(limit);
            _faults.Add(new SyntaxFault.Stray(close));
        }
        else if (_cutOff.Remove(family, out var cut) && Reaches(cut.Open, close))
            _faults[cut.Fault] = new SyntaxFault.Crossing(close, cut.Open, cut.OuterClose);
        else if (_open.Count > 0 && !IsClosedNext(index))
            Close(close, $"does not match <{Innermost.Tag.Name}>");
        else
            _faults.Add(new SyntaxFault.Stray(close));
    }

    private Markup Innermost => _markup[_open[^1]];

    /// <summary>Whether the next tag is the innermost entity's own closing tag.</summary>
    private bool IsClosedNext(int index) =>
        index + 1 < _markup.Count && _markup[index + 1].Tag is { Role: TagRole.Close } next
        && next.Family == Innermost.Tag.Family && _openCounts[next.Family] == 1
        && Reaches(Innermost, _markup[index + 1]);

    /// <summary>The second tag of <c>&lt;ENAMEX TYPE="X"&gt;Nam&lt;ENAMEX&gt;</c>.</summary>
    private bool LacksOnlyItsSlash(int index)
    {
        var markup = _markup[index];
        var isBare = markup.Tag is { HasOtherAttributes: false } and ({ Type: null } or { IsNamedByType: true });
        return isBare && _open.Count > 0 && Innermost.Tag.Family == markup.Tag.Family
            && markup.PlainOffset > Innermost.PlainOffset && !char.IsWhiteSpace(_plain[markup.PlainOffset - 1])
            && (markup.PlainOffset == _plain.Length || !char.IsLetterOrDigit(_plain[markup.PlainOffset]))
            && !IsClosedNext(index) && Reaches(Innermost, markup);
    }

    private void Close(Markup close, string? mismatch)
    {
        var openIndex = Pop();
        var open = _markup[openIndex];
        var span = new TextRange(open.PlainOffset, close.PlainOffset).TrimmedIn(_plain);
        if (span.IsEmpty)
        {
            _faults.Add(new SyntaxFault.Empty(open, close));
            return;
        }

        if (mismatch is not null) close = close with { Tag = close.Tag with { Defect = new(mismatch, open.Tag.Closer) } };
        var entity = _entityOpenedAt[openIndex] = new TagPair(open, close, span);
        var culprit = open.Tag.Defect is null ? close : open;
        if (culprit.Tag.Defect is not { } defect) return;
        entity.IsFaulty = true;
        _faults.Add(new SyntaxFault.Malformed(culprit, entity, defect.Cause));
    }

    // TEI is XML, where lines mean nothing.
    private bool Reaches(Markup open, Markup close) => open.PlainOffset > _lastLineEnd
        || open.Tag.Form == TagForm.Tei
        || CanBeOneEntity(_plain.AsSpan(open.PlainOffset, close.PlainOffset - open.PlainOffset));

    /// <summary>Whether two tags that are written around some text would be read as a pair.</summary>
    public static bool WouldPairAround(ReadOnlySpan<char> text) => !text.ContainsAny('\r', '\n') || CanBeOneEntity(text);

    /// <summary>False for text that runs over a blank line, or over a line that ends a sentence.</summary>
    public static bool CanBeOneEntity(ReadOnlySpan<char> text)
    {
        if (text.Length > MaxWrappedLength) return false;
        text = text.Trim();
        while (text.IndexOfAny('\r', '\n') is >= 0 and var lineEnd)
        {
            var line = text[..lineEnd].Trim();
            var lastWord = line[(line.LastIndexOf(' ') + 1)..];
            if (line.IsEmpty || (lastWord[^1] is '.' or '!' or '?' or '。' && !char.IsUpper(lastWord[0]))) return false;
            text = text[(lineEnd + (text[lineEnd..].StartsWith("\r\n") ? 2 : 1))..];
        }

        return true;
    }

    /// <summary>So a slip has no effect beyond its reach, and the rest of a file can be read without it.</summary>
    private void AbandonThoseOutOfReach(Markup here)
    {
        var count = 0;
        while (count < _open.Count && !Reaches(_markup[_open[count]], here)) count++;
        if (count == 0) return;
        var reachable = _open[count..];
        _open.RemoveRange(count, reachable.Count);
        AbandonOpenTags(here.PlainOffset);
        _open.AddRange(reachable);
    }

    private void AbandonOpenTags(int limit)
    {
        while (_open.Count > 0) Abandon(ref limit);
    }

    private Markup Abandon(ref int limit)
    {
        var open = _markup[Pop()];
        _faults.Add(new SyntaxFault.Unclosed(open, limit));
        limit = open.PlainOffset;
        return open;
    }

    private int Pop()
    {
        var index = _open[^1];
        _open.RemoveAt(_open.Count - 1);
        _openCounts[_markup[index].Tag.Family]--;
        return index;
    }
}

using System.Runtime.InteropServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Reviewing;

namespace NerLsp.Workspace.Streaming;

/// <summary>
/// Tags a stream a part at a time. Each part is read behind the stream's first lines, which show its format and its
/// language. A stream that has no place to break is read whole.
/// </summary>
internal sealed class StreamTagger(string name, FileTagger tagger, CorpusConfig config, ReadingOptions reading, Stream output)
{
    private const int PartBytes = 1 << 20;

    // After so many pauses in a row, or so many bytes, any line's end counts as a sentence's.
    private const int PausesBeforeAnyBreak = 5;
    private const int BytesBeforeAnyBreak = 4 * PartBytes;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    // The head, and then what is not printed yet.
    private readonly List<byte> _bytes = [];
    private ReadingOptions _reading = reading;
    private (int Bytes, int Characters, bool IsComplete) _head;
    private int _linesLeftOut;

    public void Run(Stream input)
    {
        var feed = new InputFeed(name, input);
        var (wanted, pauses, before) = (PartBytes, 0, 0);
        while (feed.Fill(_bytes, wanted, Pause) is var state && state != FeedState.Ended)
        {
            pauses = state != FeedState.Paused ? 0 : _bytes.Count == before ? pauses + 1 : 1;
            if (pauses is 0 or 1 or PausesBeforeAnyBreak)
            {
                var hasPrinted = TryPrintPart(
                    evenInASentence: pauses == PausesBeforeAnyBreak || _bytes.Count >= BytesBeforeAnyBreak);
                wanted = _bytes.Count + (hasPrinted ? PartBytes : Math.Max(PartBytes, _bytes.Count));
            }

            before = _bytes.Count;
        }

        if (_head.Bytes == 0 || _bytes.Count > _head.Bytes) Print(_bytes.Count);
    }

    private bool TryPrintPart(bool evenInASentence)
    {
        // A byte 10 may be no line's end in UTF-16 or in a packed stream.
        var lines = _bytes.LastIndexOf((byte)'\n') + 1;
        if (lines <= _head.Bytes || _bytes.Contains(0) || Gzip.Starts(CollectionsMarshal.AsSpan(_bytes))) return false;

        var source = WithTrueLineNumbers(_bytes[..lines], Decode);
        if (BreakIn(source.Text, evenInASentence) is not { } end) return false;
        var length = source.Encode(source.Text[..end]).Length;
        var format = Print(length);
        if (!_head.IsComplete) GrowHead(source, end, format);
        _linesLeftOut += CollectionsMarshal.AsSpan(_bytes)[_head.Bytes..length].Count((byte)'\n');
        _bytes.RemoveRange(_head.Bytes, length - _head.Bytes);
        return true;
    }

    private int? BreakIn(string text, bool evenInASentence) =>
        PieceSize.LastEndsIn(text).Where(end => end > _head.Characters).Cast<int?>().FirstOrDefault(end =>
        {
            var lines = new FileContent(name, text[..end!.Value]) { Options = _reading };
            try
            {
                return (_reading.Format ?? FormatTable.Recognize(name, lines.Sample))
                    .MayBreakAfter(lines, config.Types, evenInASentence);
            }
            catch (InputException)
            {
                // What follows may complete them. If it does not, the error comes with the whole.
                return false;
            }
        });

    /// <param name="printed">How much of the source has been printed.</param>
    private void GrowHead(SourceFile source, int printed, FileFormat format)
    {
        var isComplete = printed > FileContent.SampleLength;
        var end = (isComplete ? BreakIn(source.Text[..FileContent.SampleLength], evenInASentence: true) : null) ?? printed;
        _head = (source.Encode(source.Text[..end]).Length, end, isComplete);
        if (isComplete) _reading = _reading with { Format = format };
    }

    private FileFormat Print(int length) => WithTrueLineNumbers(_bytes[..length], bytes =>
    {
        var file = CorpusFile.Of(Decode(bytes), _reading);
        var tagged = file.Source.Encode(tagger.Tag(file, config, _head.Characters));
        if (!tagged.StartsWith(CollectionsMarshal.AsSpan(_bytes)[.._head.Bytes]))
            throw new InputException(name, "its encoding changes on the way");
        output.Write(tagged.AsSpan(_head.Bytes));
        output.Flush();
        return file.Format;
    });

    private SourceFile Decode(List<byte> bytes) => SourceFile.Read(name, new MemoryStream([.. bytes]), _reading.Encoding);

    /// <summary>Where some work fails, it fails again with an empty line for each one that was left out.</summary>
    private T WithTrueLineNumbers<T>(List<byte> bytes, Func<List<byte>, T> work)
    {
        try
        {
            return work(bytes);
        }
        catch (InputException) when (_linesLeftOut is > 0 and < Limits.FileBytes / 2)
        {
            bytes.InsertRange(_head.Bytes, Enumerable.Repeat((byte)'\n', _linesLeftOut));
            CorpusFile.Of(Decode(bytes), _reading).Read(config.Types);
            throw;
        }
    }
}

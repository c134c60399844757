using System.Text;

namespace NerLsp.Benchmarks;

/// <summary>Time and memory of <c>nerlsp check</c> on awkward input, each at a tenth of its size and whole.</summary>
internal static class ScalingBenchmark
{
    public static void Run(string program, string corpus)
    {
        var lines = Directory.GetFiles(corpus, "*.muc", SearchOption.AllDirectories).Order().SelectMany(File.ReadLines).ToArray();
        (string Name, Func<int, string[]> Files)[] cases =
        [
            ("10 MB file", tenths => [Text(tenths * 1_000_000)]),
            ("1 MB line with no full stop", tenths =>
                [
                    string.Concat(
                        Text(tenths * 100_000)
                            .Select(character => character is '.' or '!' or '?' or '…' or '\n' ? ' ' : character)),
                ]),
            ("100,000 unclosed tags", tenths =>
                [string.Concat(Enumerable.Range(0, tenths * 10_000).Select(number => $"<ENAMEX TYPE=\"PERSON\">Nam {number} "))]),
            ("10,000 files", tenths => [.. lines.Concat(lines).Take(tenths * 1000)]),
        ];
        Console.WriteLine($"{"",-28} {"a tenth",18} {"whole",18} {"whole, with --fix",18}");
        foreach (var (name, files) in cases)
            Console.WriteLine($"{name,-28} {Check(files(1))} {Check(files(10))} {Check(files(10), "--fix")}");

        ReaderScaling.Run(program, Text);

        string Text(int bytes)
        {
            var text = new StringBuilder();
            for (var line = 0; bytes > 0; line++)
            {
                // Numbering keeps repeated lines from being found in the cache of sentences.
                var numbered =
                    lines[line % lines.Length]
                        .Replace(" và ", $" {line} ", StringComparison.Ordinal)
                        .Replace(". ", $" {line}. ", StringComparison.Ordinal) + $" {line}\n";
                bytes -= Encoding.UTF8.GetByteCount(numbered);
                text.Append(numbered);
            }

            return text.ToString();
        }

        Measured Check(string[] files, params string[] options)
        {
            var folder = Directory.CreateTempSubdirectory("nerlsp-").FullName;
            foreach (var (index, text) in files.Index()) File.WriteAllText(Path.Join(folder, $"{index}.muc"), text);
            var measured = Measured.Run(program, ["check", folder, "--model", "vi", .. options]);
            Directory.Delete(folder, recursive: true);
            return measured;
        }
    }
}

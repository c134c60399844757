using System.Diagnostics;
using NerLsp.Corpus;
using NerLsp.Crf.Simd;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;

namespace NerLsp.Benchmarks;

/// <summary>Tokens a second from raw text to entities, on one thread. Each pass starts with empty word caches.</summary>
internal static class TaggingBenchmark
{
    private const int Passes = 9;

    public static void Run(Model model, List<AnnotatedText> documents)
    {
        var speeds = Enumerable.Range(0, Passes).Select(_ =>
        {
            var (tagger, clock) = (new Tagger(model), Stopwatch.StartNew());
            foreach (var document in documents) tagger.Tag(document.Text, document.Breaks);
            return tagger.TokensRead / clock.Elapsed.TotalSeconds;
        }).ToList();
        Console.WriteLine(
            $"tokens a second, with {Kernels.Widest.Bits}-bit vectors: first pass {speeds[0]:N0}, median of {Passes} {speeds.Order().ElementAt(Passes / 2):N0}"
        );
    }
}

using System.Text;
using NerLsp.Corpus;
using NerLsp.Corpus.Conll;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Rows;
using NerLsp.Review.Training;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Tokens;
using NerLsp.Tagging.Training;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Tests;

/// <summary>Damaged input gives a result or an <see cref="InputException"/>: no other error, and no large allocation.</summary>
public class FuzzTests
{
    private const string BratText = "😀 UBND Hà Nội\r\nvà Nam";

    private static readonly Lazy<byte[]> SmallModel = new(() =>
    {
        var documents = Fixture.Read(ToyCorpus.Text(30, seed: 1), name: "toy").Documents();
        var recipe = Recipes.ForLanguage(null);
        recipe.Features.MaxCount = 100;
        return ModelFile.ToBytes(CalibratedTraining.Run(new TrainingCorpus(documents, TypeNames.Default), new(recipe, new())));
    });

    [Theory]
    [InlineData(
        "enamex",
        "<DOC>\n<!-- a --><ENAMEX TYPE=\"ORG\" ID='1'>UBND &amp; <LOC>Hà Nội</LOC></ENAMEX> <b_timex type=X>nay<e_timex>.\n</DOC><DOC>b</DOC>"
    )]
    [InlineData(
        "conll",
        "-DOCSTART-\tO\n\n# text = UBND Hà Nội\n1\tUBND\tB-ORG\tO\n2\tHà\tI-ORG\tB-LOC\n3\tNội\tL-ORG\tI-LOC\n\n1\tNam\tS-PER\tO\n"
    )]
    [InlineData("conll", "北 B-LOC+B-ORG\n京 I-LOC+I-ORG\n  O+O\n队 O+I-ORG\n")]
    [InlineData(
        "jsonl",
        "{\"text\":\"\\ud83d\\ude00 UBND Hà\",\"spans\":[{\"start\":2,\"end\":9,\"label\":\"ORG\"}]}\n{\"text\":\"Nam\",\"label\":[[0,3,\"P\"]]}"
    )]
    [InlineData("jsonl", "[\n {\"text\": \"a \\\"], Hà\",\n  \"label\": [[6, 8, \"L\"]]},\n {\"text\": \"Nam\"}\n]")]
    [InlineData("brat", "T1\tORG 2 13\tUBND Hà Nội\nT2\tLOC 7 9;10 13\nR1\tIn Arg1:T1 Arg2:T2\nT3\tPER 18 21\tNam\n")]
    public void Importers_and_writers_take_any_bytes(string format, string sample) =>
        AssertSurvives(Encoding.UTF8.GetBytes(sample), 2000, bytes =>
        {
            var text = Encoding.UTF8.GetString(bytes);
            FormatTable.Recognize("sample", text);
            var documents = (format == "brat" ? Fixture.Read(BratText, format, standoff: text) : Fixture.Read(text, format))
                .Documents();
            new ConllWriter(TagScheme.Bilou, levels: 2, joint: false, Ignore).Write(documents, ExportTokens.SentencesOf);
            foreach (var document in documents)
            {
                var lost = 0;
                var back = EnamexDocument.Parse(EnamexWriter.Write(document, _ => lost++));
                Assert.Equal(document.Text, back.Plain.Text);
                Assert.Equal(document.Entities.Count - lost, back.Entities.Count);
                Assert.All(document.Entities, entity => Assert.True(document.Locate(entity.Range).Line > 0));
            }
        });

    [Fact]
    public void The_config_reader_takes_any_bytes() => AssertSurvives(
        """{"version":1,"model":"vi","include":["a/**/*.muc"],"types":["PER"],"aliases":{"A":"PER"},"severities":{"wrong-type":"off"},"threshold":0.5}"""u8.ToArray(),
        2000,
        bytes => CorpusConfig.Parse(Path.GetFullPath("nerlsp.json"), Encoding.UTF8.GetString(bytes)).Includes("a/b.muc"));

    // The checksum would stop nearly every case, so the body is sealed again after it is damaged.
    [Fact]
    public void The_model_loader_takes_any_bytes_and_what_it_accepts_runs() =>
        AssertSurvives(SmallModel.Value[16..^8], 600, body =>
            new VersionReviewer(
                new() { Models = new FixedModel(ModelFile.FromBytes("sample", ModelFile.Envelope.Seal(body))), MinConfidence = 0 }
            ).Review(ToyCorpus.Text(4, seed: 2)));

    [Fact]
    public void A_truncated_corrupt_or_newer_model_gets_a_clear_message()
    {
        var bytes = SmallModel.Value;
        Assert.Contains(
            "m.nerlsp: the model is damaged (it is cut short)", Refusal(bytes[..(bytes.Length / 2)]), StringComparison.Ordinal);
        Assert.Contains("checksum", Refusal([.. bytes[..99], (byte)~bytes[99], .. bytes[100..]]), StringComparison.Ordinal);
        Assert.Contains(
            "format version 9, but this NerLsp reads up to 1",
            Refusal([.. bytes[..8], 9, .. bytes[9..]]),
            StringComparison.Ordinal);
        Assert.Equal(bytes, ModelFile.ToBytes(ModelFile.FromBytes("m.nerlsp", bytes)));

        static string Refusal(byte[] bytes) =>
            Assert.Throws<InputException>(() => ModelFile.FromBytes("m.nerlsp", bytes)).Message;
    }

    private static void Ignore(Loss loss)
    {
    }

    internal static void AssertSurvives(byte[] sample, int cases, Action<byte[]> read)
    {
        read(sample);
        var accepted = 0;
        Seeded.ForAll(Mutations.Of(sample), cases, bytes =>
        {
            var allocated = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                read(bytes);
                accepted++;
            }
            catch (InputException refusal)
            {
                Assert.DoesNotContain('\n', refusal.Message);
            }

            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocated, 0, 20_000_000);
        });
        Assert.True(accepted > 0);
    }
}


using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Tagging.Induction;
using NerLsp.Tagging.Languages;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Cli.Commands;

internal static class InduceCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = SharedOptions.Paths("Raw UTF-8 text, perhaps gzipped: files, or folders of them");
        var output = new Option<string>("--out")
        {
            Description = "The lexicon file to write",
            HelpName = "FILE",
            Required = true,
        };
        var language = SharedOptions.Language();
        var treebank = Files("--treebank", "CoNLL-U to learn word boundaries and parts of speech from");
        var words = Files("--words", "A dictionary for the segmenter, one word a line");
        var names = Files("--names", "A list of names, one a line");
        var exclude = Files("--exclude", "A test corpus, whose sentences are left out of the text and the treebank");
        var clusters = SharedOptions.Count("--cluster-count", "The number of Brown clusters; 800 by default", 2, 2000);
        var maxWords = SharedOptions.Count(
            "--max-words", "How many of the most frequent words to keep; 80000 by default", 100, 2_000_000);
        var morphology = new Option<bool>("--morphology") { Description = "Also learn to strip suffixes and split compounds" };
        var variants = new Option<string?>("--variants")
        {
            Description = "Characters to read as others, such as traditional ones as simplified",
            HelpName = "FILE",
        };
        var command = new Command("induce", "Learn Brown clusters and GloVe vectors from raw text, for train --lexicon")
        {
            paths, output, language, treebank, words, names, exclude, clusters, maxWords, morphology, variants,
        };
        command.SetAction(parsed =>
        {
            ModelFile.LexiconEnvelope.CheckMayReplace(parsed.GetRequiredValue(output));
            var inputs = new InputFiles(terminal);
            var exclusion = new Exclusion(parsed.GetValue(exclude) is [_, ..] tests ? inputs.ReadAll(terminal, tests) : []);
            var code = parsed.GetValue(language) is { } given ? LanguageCodes.Primary(given) : null;
            var lexicon = ModelStore.ShippedNames.Contains(code) ? ModelStore.LoadLexicon(code!) : Lexicon.Empty;
            lexicon = lexicon with { Lists = (parsed.GetValue(names) ?? []).Aggregate(lexicon.Lists, UserResources.AddLists) };
            if (parsed.GetValue(variants) is { } pairs) lexicon = lexicon with { Variants = UserResources.ReadVariants(pairs) };
            if (parsed.GetValue(treebank) is [_, ..] treebanks)
            {
                var dictionary = (parsed.GetValue(words) ?? []).Aggregate(NameLists.Empty, UserResources.AddLists);
                lexicon = WithWordModels(terminal, lexicon, treebanks.SelectMany(Treebank.Read).Without(exclusion), dictionary);
            }

            var defaults = new InductionOptions();
            var options = defaults with
            {
                Clusters = parsed.GetValue(clusters) ?? defaults.Clusters,
                MaxWords = parsed.GetValue(maxWords) ?? defaults.MaxWords,
                LearnsMorphology = parsed.GetValue(morphology),
            };
            Induce(terminal, new(lexicon, exclusion), parsed.GetRequiredValue(paths), options, parsed.GetRequiredValue(output));
        });
        return command;
    }

    private static Option<string[]> Files(string name, string description) =>
        new(name) { Description = $"{description}; may be repeated", HelpName = "PATH" };

    private static Lexicon WithWordModels(Terminal terminal, Lexicon lexicon, List<AnnotatedText> treebank, NameLists dictionary)
    {
        var (segmenter, f1) = WordModels.TrainSegmenter(treebank, dictionary);
        terminal.Note($"on a held-out tenth of the treebank, words of several tokens are found with F1 {100 * f1:F1}");
        if (treebank.SelectMany(sentence => sentence.Entities).All(word => word.Type == Treebank.NoTag))
            return lexicon with { Segmenter = segmenter };
        (var tagger, f1) = WordModels.TrainTagger(treebank);
        terminal.Note($"words with their parts of speech are found with F1 {100 * f1:F1}");
        return lexicon with { Segmenter = segmenter, PartsOfSpeech = tagger };
    }

    private static void Induce(Terminal terminal, LexiconBuilder builder, string[] paths, InductionOptions options, string output)
    {
        var files = new FolderWalk(wanted: _ => true, report: error => throw error).Find(paths);
        ProgressBar.ForEach(terminal, "Reading", files, file =>
        {
            foreach (var line in TextLines.Read(file.Path)) builder.Add(line.Text, []);
        });
        var lexicon = ProgressBar.Run(terminal, "Inducing", progress => builder.Build(options, progress: progress));
        if (lexicon.Clusters.Count == 0 || builder.WordCount == 0)
            throw new InputException(paths[0], "there is too little text to learn from");
        var bytes = ModelFile.ToBytes(lexicon);
        terminal.Writer.Write(output, bytes);
        terminal.Note(
            $"wrote {output}: {lexicon.Clusters.Count} words from {builder.WordCount} running words, {bytes.Length / 1e6:F1} MB");
    }
}

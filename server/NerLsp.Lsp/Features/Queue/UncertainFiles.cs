using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Lsp.Corpora;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Lsp.Settings;
using NerLsp.Review;
using NerLsp.Review.Navigation;
using NerLsp.Tagging.Models;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Features.Queue;

/// <summary>Ranks the saved files by how much annotating them would teach the model. Those with no tags come first.</summary>
internal sealed class UncertainFiles(CommandTargets targets, ReviewSettings settings)
{
    private const int MaxListed = 100;

    public Task<JToken> ListAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var files = targets.All(argument).SelectMany(corpus => Measure(corpus, cancellation)).DistinctBy(file => file.Path);
        return Task.FromResult<JToken>(
            new JArray(
                files.OrderBy(file => file.IsTagged)
                    .ThenByDescending(file => file.Doubts)
                    .Take(MaxListed)
                    .Select(file => new JObject
                    {
                        ["uri"] = DocumentUri.FromFileSystemPath(file.Path).ToString(),
                        ["isTagged"] = file.IsTagged,
                        ["doubts"] = file.Doubts,
                    })));
    }

    // The index holds annotated files only, so this takes a walk of its own.
    private static List<string> Walk(OpenCorpus corpus, CancellationToken cancellation)
    {
        var (paths, visited) = (new List<string>(), 0);
        try
        {
            new FolderWalk(Note, report: _ => { }).Find([corpus.State.Root]);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // Past the limit, the files found so far are ranked.
        }

        return paths;

        bool Note(FoundFile found)
        {
            if (cancellation.IsCancellationRequested || ++visited > CorpusFiles.MaxFilesVisited)
                throw new OperationCanceledException();
            if (Path.GetExtension(found.Path).ToUpperInvariant() is ".MUC" or ".ENAMEX" or ".TXT" or ".SGML" or ".NAME"
                && CorpusFilter.Wants(found.Path))
                paths.Add(found.Path);
            return false;
        }
    }

    private List<(string Path, bool IsTagged, double Doubts)> Measure(OpenCorpus corpus, CancellationToken cancellation)
    {
        var (files, reviewers, characters) = (new List<(string, bool, double)>(), new ReviewerPool(), 0L);
        foreach (var path in Walk(corpus, cancellation).TakeWhile(_ => characters <= CorpusFiles.MaxMegabytes << 20))
        {
            cancellation.ThrowIfCancellationRequested();
            if (settings.For(path, textLanguage: null) is not { IsExcluded: false } setup || !setup.Config.Includes(path))
                continue;
            try
            {
                if (CorpusFile.Open(FoundFile.Unnamed(path), legacy: setup.Config.Encoding)
                    is not { Format: CorpusFormat.Enamex } file)
                    continue;
                var options = settings.For(path, LanguageDetection.OfEnamex(file.Source.Text)).Options with
                {
                    Path = null,
                    Index = null,
                };
                var reviewer = reviewers.For(options);
                var review = reviewer.Review(file.ParseEnamex(reviewer.Names), path);
                characters += review.Text.Length;
                if (Uncertainty.Of(review) is > 0 and var doubts) files.Add((path, review.Document.HasEntityTags, doubts));
            }
            catch (InputException)
            {
                // A file that cannot be read cannot be annotated either.
            }
        }

        return files;
    }
}

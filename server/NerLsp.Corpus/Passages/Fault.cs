using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>Something that is wrong with a file's annotation whatever a model thinks.</summary>
/// <param name="Code">That of its kind of finding.</param>
internal abstract record Fault(string Code, FileRange Range, string Message)
{
    /// <summary>The preferred one first. A repair that the file refuses is null.</summary>
    public abstract IEnumerable<Fix?> Repairs(AnnotatedFile file, IEntityGuesser guesser);
}

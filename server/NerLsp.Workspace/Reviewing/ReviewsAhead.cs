using NerLsp.Corpus;
using NerLsp.Review.Findings;

namespace NerLsp.Workspace.Reviewing;

/// <summary>
/// Reviews the files of a run in order, and the next few small ones on other cores meanwhile. A large file has all cores
/// to itself.
/// </summary>
internal sealed class ReviewsAhead(IReadOnlyList<GivenFile> files, Func<GivenFile, FileCheck> prepare)
{
    private static readonly int Lead = Environment.ProcessorCount == 1 ? 0 : 2 * Environment.ProcessorCount;

    private readonly Dictionary<int, Task<FileReview>> _started = [];

    /// <inheritdoc cref="Reviewer.ReviewInTurns"/>
    public IEnumerable<FileReview> Of(int number)
    {
        if (!_started.ContainsKey(number) && !IsSmall(number)) return prepare(files[number]).ReviewInTurns();
        for (var next = number; next <= number + Lead && next < files.Count && IsSmall(next); next++) Start(next);
        _started.Remove(number, out var review);
        return [review!.GetAwaiter().GetResult()];
    }

    private bool IsSmall(int number) => files[number].File.Source.Pieces.Pieces.Count == 1;

    private void Start(int number)
    {
        if (_started.ContainsKey(number)) return;
        try
        {
            _started[number] = Task.Run(prepare(files[number]).Review);
        }
        catch (InputException error)
        {
            // It is reported in its turn.
            _started[number] = Task.FromException<FileReview>(error);
        }
    }
}

using NerLsp.Corpus;

namespace NerLsp.Workspace;

/// <summary>The person at the terminal or in the editor, as far as the workspace has to speak to them.</summary>
internal interface IUser
{
    void Note(string message);

    /// <summary>Tells of an input that is passed over. The rest of the work goes on.</summary>
    void Fail(InputException error);

    /// <summary>
    /// Reads something that a review needs. If that fails, a command stops, and an editor says so and goes on without it.
    /// </summary>
    /// <param name="consequence">What going on without it means, as a sentence.</param>
    T? Attempt<T>(string subject, string consequence, Func<T?> read)
        where T : class;
}

namespace NerLsp.Corpus;

/// <summary>Bad input. The message is one line for the user, and names the file and the cause.</summary>
internal sealed class InputException(string subject, string cause) : Exception($"{subject}: {cause}")
{
    /// <summary>The cause is not in the file's content, so it can pass while the file stays as it is: a lock, say.</summary>
    public bool MayPass { get; init; }
}

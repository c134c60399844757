using System.Collections.Concurrent;
using NerLsp.Corpus;
using NerLsp.Workspace;

namespace NerLsp.Lsp.Client;

/// <summary>
/// Tells the user of a bad config or model once, however many documents meet it, until it changes or is mended.
/// </summary>
internal sealed class EditorUser(ClientChannel client) : IUser
{
    private readonly Dictionary<string, string> _causes = [];
    private readonly ConcurrentDictionary<string, bool> _missingModels = new();

    public void Note(string message) => client.ShowInfo(message);

    public void Fail(InputException error) => client.LogError(error.Message);

    public void NoteNoModel(string reason)
    {
        if (_missingModels.TryAdd(reason, true))
            Note($"Only the markup is checked, because {reason}. Run \"Learn This Corpus\" to check the entities too.");
    }

    /// <returns>Null if the subject could not be read.</returns>
    public T? Attempt<T>(string subject, string consequence, Func<T?> read)
        where T : class
    {
        try
        {
            var value = read();
            lock (_causes) _causes.Remove(subject);
            return value;
        }
        catch (Exception error)
        {
            // Whatever went wrong, the documents that wait for the result must still be checked.
            var cause = error is InputException ? error.Message : $"{subject}: {error.Message}";
            lock (_causes)
            {
                if (_causes.GetValueOrDefault(subject) != cause) client.ShowError($"{consequence} {cause}");
                _causes[subject] = cause;
            }

            return null;
        }
    }
}

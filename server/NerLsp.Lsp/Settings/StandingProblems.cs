using NerLsp.Corpus;
using NerLsp.Lsp.Client;

namespace NerLsp.Lsp.Settings;

/// <summary>
/// Tells the user of a bad config or model once, however many documents meet it, until it changes or is mended.
/// </summary>
internal sealed class StandingProblems(ClientChannel client)
{
    private readonly Dictionary<string, string> _causes = [];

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

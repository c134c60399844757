namespace NerLsp.Corpus;

/// <summary>Bad input. The message is one line for the user, and names the file and the cause.</summary>
internal sealed class InputException(string subject, string cause) : Exception($"{subject}: {cause}");

namespace NerLsp.Lsp.Client;

/// <summary>A sound request that is not carried out. The editor shows the message to the user.</summary>
internal sealed class RequestRefusedException(string message) : Exception(message);

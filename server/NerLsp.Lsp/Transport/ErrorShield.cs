using MediatR;
using NerLsp.Lsp.Client;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;

namespace NerLsp.Lsp.Transport;

/// <summary>Wraps every handler, since OmniSharp would send a failure's stack trace to the client.</summary>
internal sealed class ErrorShield<TRequest, TResponse>(ClientChannel client) : IPipelineBehavior<TRequest, TResponse>
    where TRequest : notnull
{
    public async Task<TResponse> Handle(
        TRequest request, CancellationToken cancellationToken, RequestHandlerDelegate<TResponse> next)
    {
        try
        {
            return await next();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var message = client.LogFailure(typeof(TRequest).Name, error);
            throw new RpcErrorException(ErrorCodes.InternalError, error.GetType().Name, message);
        }
    }
}

using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Workspace.Learning;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Learning;

/// <summary>Learning as a code action, for editors that have no palette of the server's commands.</summary>
internal sealed class LearningAction(LearningTrigger trigger, CorpusLearner learner, DocumentContexts contexts)
{
    public const string Title = "Learn This Corpus";

    /// <param name="isAskedFor">The client names this kind of action. Otherwise it is offered only where it would help.</param>
    /// <returns>The command, or null.</returns>
    public JObject? For(ReviewedVersion document, bool isAskedFor)
    {
        if (document.Corpus is not { } corpus) return null;
        var argument = new CommandArgument(document.Uri);
        if (learner.IsLearning(corpus)) return argument.For(CommandNames.CancelLearning, "Cancel Learning");
        var isOffered = isAskedFor || (!contexts.NamesModel(corpus) && trigger.MayBeLearnedFirst(corpus));
        return isOffered ? argument.For(CommandNames.Learn, Title) : null;
    }
}

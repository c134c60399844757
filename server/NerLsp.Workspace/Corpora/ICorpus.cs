using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Corpora;

/// <summary>The files that are evidence for each other, and what is stored about them.</summary>
internal interface ICorpus
{
    /// <summary>Null where no folder is marked as the corpus's own.</summary>
    StateFolder? State { get; }

    SavedFiles Files { get; }

    /// <summary>Null for a command, whose result must not depend on a cache that is not in git.</summary>
    Lessons? Lessons { get; }
}

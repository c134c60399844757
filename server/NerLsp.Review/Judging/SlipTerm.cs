namespace NerLsp.Review.Judging;

/// <summary>
/// The numbers that a candidate's confidence is computed from. Version 1 of the model file stores their weights in this order.
/// </summary>
/// <remarks>
/// Each kind of correction has three. The prior is 1, so its weight is the log-odds of an annotator making that slip. The gain
/// is the root of the model's log-odds for the correction. The marginal is the log-odds of the new entity, or against the old.
/// </remarks>
internal enum SlipTerm
{
    InsertPrior,
    InsertGain,
    InsertMarginal,
    UnwrapPrior,
    UnwrapGain,
    UnwrapMarginal,
    RetypePrior,
    RetypeGain,
    RetypeMarginal,
    MovePrior,
    MoveGain,
    MoveMarginal,
    RewritePrior,
    RewriteGain,
    RewriteMarginal,

    // For a correction of any kind that the model is against, and only other mentions ask for.
    PrecedentPrior,
    PrecedentGain,
    PrecedentMarginal,

    DocumentForNewTag,
    DocumentAgainstNewTag,
    CorpusForNewTag,
    CorpusAgainstNewTag,
    DocumentForOldTag,
    DocumentAgainstOldTag,
    CorpusForOldTag,
    CorpusAgainstOldTag,

    /// <summary>The tag to unwrap has only lower-case words. A real name that the model misses seldom does.</summary>
    UnwrapsLowerCase,
}

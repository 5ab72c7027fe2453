namespace QueryCompiler;

/// <summary>
/// An operation of an update request failed, so the request changed nothing. The message names the operation and the cause.
/// </summary>
public sealed class UpdateException : QueryException
{
    internal UpdateException(int operation, string title, Exception cause)
        : base(FormattableString.Invariant($"Operation {operation}, {title}, failed. {cause.Message}"), cause) => Operation = operation;

    /// <summary>The place of the operation in its request, counted from 1.</summary>
    public int Operation { get; }
}

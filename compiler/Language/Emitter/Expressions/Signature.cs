namespace QueryCompiler.Language.Emitter.Expressions;

/// <summary>One way to write a function in C#.</summary>
/// <param name="Result">The kind of the code.</param>
/// <param name="Template">The code, with <c>{0}</c> and so on for the arguments.</param>
/// <param name="Parameters">The kinds to which the arguments are converted.</param>
internal sealed record Signature(ValueKind Result, string Template, params ValueKind[] Parameters)
{
    /// <summary>Stands in a template for a buffer that belongs to the call.</summary>
    public const string Buffer = "$buffer";

    /// <summary>Stands in a template for the compiled regular expression that the call keeps.</summary>
    public const string Regex = "$regex";

    /// <summary>Stands in a template for the function's own IRI.</summary>
    public const string Name = "$name";
}

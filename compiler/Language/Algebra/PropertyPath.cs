namespace QueryCompiler.Language.Algebra;

/// <summary>A property path expression, SPARQL 1.1 section 18.2.2.3.</summary>
internal abstract record PropertyPath;

/// <summary>One step along a predicate.</summary>
internal sealed record LinkPath(IriNode Predicate) : PropertyPath;

/// <summary><c>^path</c>.</summary>
internal sealed record InversePath(PropertyPath Path) : PropertyPath;

/// <summary><c>a/b/c</c>.</summary>
internal sealed record SequencePath(IReadOnlyList<PropertyPath> Steps) : PropertyPath;

/// <summary><c>a|b|c</c>.</summary>
internal sealed record AlternativePath(IReadOnlyList<PropertyPath> Choices) : PropertyPath;

/// <summary><c>path?</c>, <c>path*</c> or <c>path+</c>. Each end is reached once, however many ways lead to it.</summary>
internal sealed record RepeatedPath(PropertyPath Path, bool AllowsZero, bool AllowsMany) : PropertyPath;

/// <summary>One step forwards along any predicate but these. A set with inverse members becomes an alternative of two.</summary>
internal sealed record NegatedPath(IReadOnlyList<IriNode> Excluded) : PropertyPath;

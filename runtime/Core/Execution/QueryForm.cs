namespace QueryCompiler;

/// <summary>The form of a query, which decides the type of its result.</summary>
public enum QueryForm
{
    /// <summary>SELECT, which gives a <see cref="SelectResult"/>.</summary>
    Select,

    /// <summary>ASK, which gives an <see cref="AskResult"/>.</summary>
    Ask,

    /// <summary>CONSTRUCT, which gives a <see cref="ConstructResult"/>.</summary>
    Construct,

    /// <summary>DESCRIBE, which gives a <see cref="ConstructResult"/>.</summary>
    Describe,

    /// <summary>A JSON query, which gives a <see cref="JsonQueryResult"/>.</summary>
    Json,
}

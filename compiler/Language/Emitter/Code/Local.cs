namespace QueryCompiler.Language.Emitter;

/// <summary>A local variable. If another method of the class turns out to need it, it gets a field of the same name.</summary>
internal sealed class Local(string type, string name, CodeWriter? method)
{
    public string Type => type;

    public string Name => name;

    public bool IsUsed { get; private set; }

    public bool NeedsField { get; private set; } = method is null;

    /// <summary>The name, for use in <paramref name="user"/>.</summary>
    public string In(CodeWriter user)
    {
        IsUsed = true;
        NeedsField |= user != method;
        return name;
    }

    /// <summary>For a local that never changes: after its declaration, copies it to its field if it has one.</summary>
    public void Publish() => method!.Line(() => NeedsField ? $"this.{name} = {name};" : null);

    /// <summary>For a local that changes: gives it its first value, as a local or as a field.</summary>
    public void Start(string value) => method!.Line(() => NeedsField ? $"{name} = {value};" : $"{type} {name} = {value};");
}

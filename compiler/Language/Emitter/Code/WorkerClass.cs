using System.Text;

namespace QueryCompiler.Language.Emitter;

/// <summary>The class that a plan becomes. Each thread that works on a query has an instance of its own, so fields need no locks.</summary>
internal sealed class WorkerClass(Names names)
{
    private readonly List<string> fields = [];
    private readonly List<Local> locals = [];
    private readonly List<CodeWriter> methods = [];
    private readonly CodeWriter constructor = new();

    public Names Names => names;

    /// <summary>Declares a field that the constructor sets, after those declared before it.</summary>
    public string Field(string type, string hint, string initializer, bool isReadOnly = true, string? comment = null)
    {
        string name = names.Value(hint);
        fields.Add($"private {(isReadOnly ? "readonly " : "")}{type} {name};");
        constructor.Line(comment is null ? $"{name} = {initializer};" : $"{name} = {initializer}; // {CSharpText.Comment(comment)}");
        return name;
    }

    /// <summary>A local of <paramref name="method"/>, or a field for any method to assign if that is null.</summary>
    public Local Local(string type, string hint, CodeWriter? method)
    {
        var local = new Local(type, names.Value(hint), method);
        locals.Add(local);
        return local;
    }

    public CodeWriter Method()
    {
        var method = new CodeWriter();
        methods.Add(method);
        return method;
    }

    public string Render(string modifiers, string name)
    {
        var members = new StringBuilder();
        constructor.RenderTo(members, indent: 2);
        members.Append("    }\n\n    public static Worker Create(QueryRun run) => new ").Append(name).Append("(run);\n");
        foreach (CodeWriter method in methods)
            method.RenderTo(members.Append('\n'), indent: 1);

        // A query without expressions makes no evaluator.
        string rest = members.ToString();
        bool evaluates = rest.Contains("evaluator");
        var code = new StringBuilder();
        code.Append(modifiers).Append(" sealed class ").Append(name).Append(" : Worker\n{\n");
        code.Append(evaluates ? "    private readonly Evaluator evaluator;\n" : "");
        IEnumerable<string> shared = locals.Where(local => local.NeedsField).Select(local => $"private {local.Type} {local.Name};");
        foreach (string field in fields.Concat(shared))
            code.Append("    ").Append(field).Append('\n');
        code.Append("\n    public ").Append(name).Append("(QueryRun run)\n        : base(run)\n    {\n");
        code.Append(evaluates ? "        evaluator = Evaluator;\n" : "").Append(rest);
        return code.Append("}\n").ToString();
    }
}

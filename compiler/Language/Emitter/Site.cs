using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Emitter.Expressions;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Language.Emitter;

/// <summary>Writes the code that handles one row at a site: the rest of a pipeline.</summary>
internal delegate void Continuation(Site site);

/// <summary>
/// A place in the code being written, and what holds there. Every method that handles rows returns true to stop its
/// pipeline, because a limit is reached or a match is found, and false to ask for more.
/// </summary>
internal sealed record Site(Emission Emission, CodeWriter Code) : IExpressionScope
{
    // A check makes sure of 64 KB, which is ample for this many of the methods written here.
    private const int CallsPerStackCheck = 16;

    /// <summary>The statement that drops the current row, or null where more code follows that must still run.</summary>
    public string? Skip { get; init; }

    /// <summary>How many solutions the current row stands for, or null for one.</summary>
    public Local? Weight { get; init; }

    /// <summary>The values of those solutions, if they are to be added up.</summary>
    public Local? Summands { get; init; }

    /// <summary>
    /// Whether the next loop is the stage's first. That one takes only the share of its rows that this call is to work on.
    /// </summary>
    public bool Drives { get; init; }

    /// <summary>The values of a key that the enclosing loop has already found.</summary>
    public (Access Index, Node Key, Local Values)? KnownRun { get; init; }

    /// <summary>How many steps of this method lie before the site.</summary>
    public int Steps { get; init; }

    public WorkerClass Class => Emission.Class;

    public ExpressionEmitter Expressions => new(this);

    private Loop? Enclosing { get; init; }

    /// <summary>How many methods are on the stack below this one.</summary>
    private int Calls { get; init; }

    /// <summary>The site for steps whose rows go to a sink of their own.</summary>
    public Site Nested => this with { Skip = null, Weight = null, Drives = false };

    /// <summary>The C# for a slot or a constant.</summary>
    public string this[Node? node] => node switch
    {
        Variable slot => Variable(slot)?.Name ?? "TermId.Unbound",
        null => "TermId.Unbound",
        _ => Emission.ConstantField(node),
    };

    public bool IsCertain(Node node) => node is not Variable slot || (slot != Slots.Unbound && !Emission.Plan.MaybeUnbound.Contains(slot));

    public void Comment(Step step)
    {
        if (Emission.Printer is { } printer)
            Code.Line("// " + CSharpText.Comment(printer.Describe(step)));
    }

    /// <summary>Makes the local for a slot. The caller declares it, and then publishes it.</summary>
    public Local NewSlot(Variable slot) => Emission.Slots[slot] = Class.Local("TermId", Emission.Hint(slot), Code);

    public Local Let(string type, string hint, string value) => Declare(Class.Local(type, hint, Code), value);

    public Local Assign(Variable slot, string value) => Declare(NewSlot(slot), value);

    public Local Counter(string type, string hint, string first)
    {
        Local local = Class.Local(type, hint, Code);
        local.Start(first);
        return local;
    }

    /// <summary>The site for a row that stands for so many times more solutions.</summary>
    public Site Times(string factor) =>
        this with { Weight = Let("long", "matches", Weight is null ? factor : $"checked({Weight.In(Code)} * {factor})"), Drives = false };

    /// <summary>Goes on only with the rows for which a condition holds. It is given both ways round, so that either reads well.</summary>
    public void Guard(string passes, string fails, Continuation then)
    {
        if (Skip is not null)
        {
            Code.If(fails, Skip);
            then(this);
            return;
        }

        Code.Open($"if ({passes})");
        then(this);
        Code.Close();
    }

    /// <summary>Writes a loop whose header declares the <paramref name="declared"/> locals.</summary>
    public void Repeat(Func<string> header, Local[] declared, Continuation body)
    {
        NoteLongWork();
        var loop = new Loop();
        Code.Line(header);
        Code.Open();
        Code.Line(() => loop.Polls ? "Poll();" : null);
        foreach (Local local in declared)
            local.Publish();
        body(this with { Skip = "continue;", Drives = false, Enclosing = loop });
        Code.Close();
    }

    /// <summary>Writes a loop that gives a slot each term of a sequence.</summary>
    public void ForEach(Variable slot, string terms, Continuation body)
    {
        Local local = NewSlot(slot);
        Repeat(() => $"foreach (TermId {local.Name} in {terms})", [local], body);
    }

    /// <summary>The part of some rows that this call is to work on.</summary>
    public string Shared(string rows) => Drives ? $"Share({rows})" : rows;

    /// <summary>Puts row-handling code into a method of its own, and returns the call.</summary>
    public string Outline(string hint, Continuation body)
    {
        NoteLongWork();
        string name = Class.Names.Method(hint);
        CodeWriter method = Class.Method();
        if (Emission.Options.OptimizesAtOnce)
            method.Line("[MethodImpl(MethodImplOptions.AggressiveOptimization)]");
        method.Open($"private bool {name}()");
        if (Calls % CallsPerStackCheck == CallsPerStackCheck - 1)
            method.Line("EnsureStack();");
        body(this with { Code = method, Skip = "return false;", Steps = 0, Enclosing = null, Calls = Calls + 1 });
        method.Line("return false;");
        method.Close();
        return name + "()";
    }

    public void StopIf(string condition) => Code.If(condition, "return true;");

    /// <summary>Says that an iteration of the enclosing loop can take long, so that it has to look for cancellation.</summary>
    public void NoteLongWork() => Enclosing?.Polls = true;

    public VariableCode? Variable(Variable variable) =>
        Emission.Parameters.TryGetValue(variable, out string? field) ? new VariableCode(field, IsCertain(variable))
        : Emission.Slots.TryGetValue(variable, out Local? local) ? new VariableCode(local.In(Code), IsCertain(variable))
        : null;

    string IExpressionScope.Constant(Node constant) => Emission.ConstantField(constant);

    string IExpressionScope.Constants(IReadOnlyList<Node> constants) =>
        Emission.AddData(new Values([Slots.Unbound], [.. constants.Select(constant => new[] { constant })])) + ".ToArray()";

    string IExpressionScope.Field(string type, string nameHint, string initializer) =>
        Class.Field(type, nameHint, initializer, isReadOnly: false);

    string IExpressionScope.Exists(Exists exists) => ControlEmitter.Exists(this, ((PlannedPattern)exists.Pattern).Steps);

    string IExpressionScope.Method(string returnType, string nameHint, Func<IExpressionScope, string> body)
    {
        string name = Class.Names.Method(nameHint);
        CodeWriter method = Class.Method();
        method.Line($"private {returnType} {name}() =>");
        method.Line($"    {body(this with { Code = method })};");
        return name + "()";
    }

    DirectFunction? IExpressionScope.DirectCall(string iri) =>
        Emission.Options.DirectFunctions is { } functions && functions.TryGetValue(iri, out DirectFunction? function) ? function : null;

    private Local Declare(Local local, string value)
    {
        Code.Line($"{local.Type} {local.Name} = {value};");
        local.Publish();
        return local;
    }

    private sealed class Loop
    {
        public bool Polls { get; set; }
    }
}

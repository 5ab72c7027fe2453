using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Planner;

/// <summary>
/// A pipeline while it is planned: its steps so far, and what the query's variables stand for after them.
/// Planning a pattern into it always means joining: the rows so far, each with the pattern's compatible solutions.
/// </summary>
internal sealed class Pipeline
{
    private Dictionary<Variable, Binding> bindings;

    // The bindings that parameters, EXISTS and LATERAL inject. They act as constants: no inner pattern is shielded from them.
    // The dictionary is replaced, never changed, so forks share it.
    private Dictionary<Variable, Binding> injected;

    public Pipeline(PlanContext context, Slots slots)
    {
        (Context, Slots) = (context, slots);
        injected = context.Parameters;
        bindings = new(injected);
    }

    private Pipeline(Pipeline outer)
    {
        (Context, Slots, Graph, Rows, injected) = (outer.Context, outer.Slots, outer.Graph, outer.Rows, outer.injected);
        (bindings, Outer) = (new(outer.bindings), outer);
    }

    public PlanContext Context { get; }

    public Slots Slots { get; }

    /// <summary>The pipeline that this one is nested in, whose steps so far lead to it.</summary>
    public Pipeline? Outer { get; }

    public List<Step> Steps { get; } = [];

    /// <summary>
    /// The active graph: null, an IRI, or a hidden variable, which stays unbound until a triple pattern or a loop binds it.
    /// </summary>
    public Node? Graph { get; set; }

    /// <summary>The rows expected to get this far.</summary>
    public double Rows { get; private set; } = 1;

    /// <summary>The rows that the last step is expected to give for each that it takes.</summary>
    public double LastFanOut { get; private set; }

    /// <summary>The expected cost of the steps so far.</summary>
    public double Work { get; private set; }

    /// <summary>
    /// A variable that is grouped by, and the groups that each of its values has. If the first step reads it in order, the groups need
    /// no hash table, or a small one.
    /// </summary>
    public (Variable Key, double GroupsPerValue)? PreferredLead { get; set; }

    public Binding? this[Variable variable]
    {
        get => bindings.TryGetValue(variable, out Binding? binding) ? binding : null;
        set
        {
            if (value is null)
                bindings.Remove(variable);
            else
                bindings[variable] = value;
        }
    }

    public PatternVariables VariablesOf(Pattern pattern) => Context.Scoping.Of(pattern);

    public VariableSet VariablesOf(Expression? expression) => Context.Scoping.Of(expression);

    public Binding? Injected(Variable variable) => injected.TryGetValue(variable, out Binding? binding) ? binding : null;

    /// <summary>The slot or constant that a node stands for, or null if it is a variable that is not bound here.</summary>
    public Node? ValueOf(Node? node) => node is Variable variable ? this[variable]?.Value : node;

    public void Add(Step step, Estimate estimate) => Add(step, Rows * estimate.Rows, Rows * estimate.Work);

    /// <summary>Adds a step whose cost is known for the whole run, as that of nested pipelines is.</summary>
    public void Add(Step step, double rows, double work)
    {
        Work = Math.Min(Work + work, Cost.Ceiling);
        LastFanOut = rows / Rows;
        Rows = Math.Min(rows, Cost.Ceiling);
        Steps.Add(step with { Rows = Rows });
    }

    /// <summary>Puts a step that does the last one's work, and more, in its place.</summary>
    public void Replace(Step step, double rows) => Steps[Steps.Count - 1] = step with { Rows = Rows = rows };

    /// <summary>Says that the steps to come run this many times more often.</summary>
    public void Scale(double factor) => Rows = Math.Min(Rows * factor, Cost.Ceiling);

    /// <summary>A pipeline for steps nested at this point.</summary>
    public Pipeline Fork() => new(this);

    /// <summary>A pipeline that starts from one row, and sees only these bindings and the injected ones.</summary>
    public Pipeline Isolate(VariableSet kept)
    {
        var inner = new Pipeline(this) { Rows = 1, bindings = new(injected) };
        inner.CopyFrom(bindings, kept);
        return inner;
    }

    /// <summary>Joins the rows with one more binding of a variable.</summary>
    public void Join(Variable variable, Binding incoming)
    {
        if (this[variable] is not { } present)
        {
            this[variable] = incoming;
        }
        else if (present.Value != incoming.Value)
        {
            Variable? merged = present.IsCertain || incoming.IsCertain ? null : Slots.New(variable, isCertain: false);
            double domain = Math.Max(present.Domain, incoming.Domain);
            Add(new Unify(present.Value, incoming.Value, merged), new Estimate(1 / Math.Max(domain, 1), 1));
            this[variable] = present.IsCertain ? present : merged is null ? incoming : new Binding(merged, isCertain: false, domain);
        }
    }

    /// <summary>Joins a node of a pattern with a value that was read for it.</summary>
    public void Join(Node node, Binding incoming)
    {
        if (node is Variable variable)
            Join(variable, incoming);
        else
            Add(new Unify(node, incoming.Value, null), new Estimate(1 / Math.Max(incoming.Domain, 1), 1));
    }

    /// <summary>
    /// Plans a pattern that must not see the outer bindings of some variables, and joins on those afterwards.
    /// This is what makes nested loops give the answers of the specification's bottom-up evaluation.
    /// </summary>
    public void Shielded(VariableSet variables, Action plan)
    {
        List<(Variable Variable, Binding Outer)> hidden = Hide(variables);
        plan();
        foreach ((Variable variable, Binding outer) in hidden)
        {
            Binding? inner = this[variable];
            this[variable] = outer;
            if (inner is not null && inner != Injected(variable))
                Join(variable, inner);
        }
    }

    /// <summary>Takes back the bindings of these variables, down to what is injected, and returns them.</summary>
    public List<(Variable Variable, Binding Outer)> Hide(VariableSet variables)
    {
        List<(Variable, Binding)> hidden = [];
        foreach (Variable variable in variables)
        {
            if (this[variable] is { } outer && outer != Injected(variable))
            {
                hidden.Add((variable, outer));
                this[variable] = Injected(variable);
            }
        }

        return hidden;
    }

    /// <summary>Plans with the present bindings of these variables injected.</summary>
    public void Injecting(VariableSet variables, Action plan)
    {
        Dictionary<Variable, Binding> outer = injected;
        injected = new(outer);
        foreach (Variable variable in variables)
        {
            if (this[variable] is { } binding)
                injected[variable] = binding;
        }

        plan();
        injected = outer;
    }

    /// <summary>Plans a subquery, which shares only the variables that it projects, and the parameters, with what is around it.</summary>
    public void Projecting(VariableSet projected, Action plan)
    {
        (Dictionary<Variable, Binding> outerBindings, Dictionary<Variable, Binding> outerInjected) = (bindings, injected);
        injected = new(Context.Parameters);
        foreach (Variable variable in projected)
        {
            if (outerInjected.TryGetValue(variable, out Binding? binding))
                injected[variable] = binding;
        }

        bindings = new(injected);
        CopyFrom(outerBindings, projected);
        plan();
        Dictionary<Variable, Binding> results = bindings;
        (bindings, injected) = (outerBindings, outerInjected);
        CopyFrom(results, projected);
    }

    /// <summary>Binds the active graph, if no triple pattern has, by going through all named graphs.</summary>
    public void BindGraph()
    {
        if (Graph is Variable variable)
            BindGraph(variable);
    }

    /// <summary>Binds a variable, unless it is bound, to the name of each named graph.</summary>
    public void BindGraph(Variable variable)
    {
        if (this[variable] is not null)
            return;
        Variable slot = Slots.New(variable);
        Add(new EachGraph(slot), new Estimate(Context.Statistics.Graphs, Context.Statistics.Graphs));
        this[variable] = new Binding(slot, isCertain: true, Context.Statistics.Graphs);
    }

    private void CopyFrom(Dictionary<Variable, Binding> source, VariableSet variables)
    {
        foreach (Variable variable in variables | VariablesOf(Graph))
        {
            if (source.TryGetValue(variable, out Binding? binding))
                bindings[variable] = binding;
        }
    }
}

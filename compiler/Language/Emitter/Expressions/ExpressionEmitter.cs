using System.Globalization;
using System.Runtime.CompilerServices;
using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Emitter.Expressions;

/// <summary>
/// Turns expressions into C# that calls the runtime's functions. The code depends on the class of a constant (IRI, string or other),
/// never on its value. Every result can stand as an operand without further parentheses.
/// </summary>
internal sealed partial class ExpressionEmitter(IExpressionScope scope)
{
    // The JIT stops inlining and keeping values in registers when a method has too many locals, and an inlined operator takes
    // about a dozen. Past these numbers, code moves to methods of its own, which costs a call each.
    private const int OperationsPerMethod = 48;
    private const int OperandsPerChain = 16;

    private int operations;

    /// <summary>Whether the runtime has a cast or <c>math:</c> function of this name and number of arguments.</summary>
    public static bool IsKnownFunction(string iri, int arity) => Signatures.Of(iri).Any(signature => signature.Parameters.Length == arity);

    /// <summary>
    /// Whether an expression calls BNODE with a label, so that <c>evaluator.NextSolution()</c> must come before each solution.
    /// </summary>
    public static bool NeedsSolutions(Expression expression)
    {
        Stack<Expression> pending = new([expression]);
        while (pending.Count > 0)
        {
            Expression next = pending.Pop();
            if (next is Call { Function: Builtin.BNode, Arguments.Count: 1 })
                return true;
            foreach (Expression operand in OperandsOf(next))
                pending.Push(operand);
        }

        return false;
    }

    /// <summary>A <c>bool</c> that is true when the effective boolean value is.</summary>
    public string Condition(Expression expression) => Start().Test(expression, wanted: true);

    /// <summary>A <c>TermId</c>, unbound for an error.</summary>
    public string Term(Expression expression) => Start().Emit(expression, ValueKind.TermId);

    /// <summary>A <c>Number</c>.</summary>
    public string Number(Expression expression) => Start().Emit(expression, ValueKind.Number);

    /// <summary>A <c>Text</c>, which is an error unless the value is a string.</summary>
    public string Text(Expression expression) => Start().Emit(expression, ValueKind.Text);

    private static IEnumerable<Expression> OperandsOf(Expression expression) => expression switch
    {
        And and => and.Operands,
        Or or => or.Operands,
        In @in => [@in.Operand, .. @in.Candidates],
        Call call => call.Arguments,
        ExtensionCall call => call.Arguments,
        _ => [],
    };

    /// <summary>A long list as a short one, by gathering runs of it with an associative operator.</summary>
    private static IReadOnlyList<Expression> Shortened(IReadOnlyList<Expression> operands, Func<Expression[], Expression> gather)
    {
        while (operands.Count > OperandsPerChain)
        {
            IEnumerable<IGrouping<int, Expression>> runs = operands
                .Select((operand, index) => (Operand: operand, Run: index / OperandsPerChain))
                .GroupBy(item => item.Run, item => item.Operand);
            operands = [.. runs.Select(run => gather([.. run]))];
        }

        return operands;
    }

    private ExpressionEmitter Start()
    {
        operations = 0;
        return this;
    }

    /// <summary>Counts an operation, and tells whether the current method has no room for it.</summary>
    private bool IsFull(Expression expression)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return expression is not Node && ++operations > OperationsPerMethod;
    }

    private string InMethod(string returnType, string nameHint, Func<ExpressionEmitter, string> body) =>
        scope.Method(returnType, nameHint, inner => body(new ExpressionEmitter(inner)));

    private string Emit(Expression expression, ValueKind kind)
    {
        if (IsFull(expression))
            return InMethod(kind.ToString(), "Evaluate", inner => inner.Emit(expression, kind));
        switch (expression)
        {
            case Variable variable:
                return scope.Variable(variable) is { } code
                    ? ValueKinds.Convert(code.Name, ValueKind.TermId, kind)
                    : ValueKinds.Error(kind);
            case Node constant:
                return Constant(constant, kind);
            case Call { Function: Builtin.If } call:
                return If(call, kind);
            case Call { Function: Builtin.Coalesce } call when kind == ValueKind.Number:
                return Coalesce(call.Arguments, kind);
            default:
                ValueKind own = ValueKinds.Of(expression);
                return ValueKinds.Convert(Operation(expression, own), own, kind);
        }
    }

    private string Constant(Node constant, ValueKind kind)
    {
        string term = scope.Constant(constant);
        return kind switch
        {
            ValueKind.Number => scope.Field("Number", "number", $"Number.Of(evaluator, {term})"),
            ValueKind.Text => scope.Field("TextConstant", "text", $"new TextConstant(evaluator, {term})") + ".Value",
            _ => ValueKinds.Convert(term, ValueKind.TermId, kind),
        };
    }

    private string Operation(Expression expression, ValueKind kind) => expression switch
    {
        And or Or => Connective(expression, "(Truth)", operand => Emit(operand, ValueKind.Truth)),
        In @in => In(@in),
        Computed computed => computed.Field,
        Exists or Call { Function: Builtin.Bound } => $"((Truth){Test(expression, wanted: true)})",
        Call { Function: Builtin.Not } call => "!" + Emit(call.Arguments[0], ValueKind.Truth),
        Call { Function: Builtin.Equal } call => Equality(call.Arguments[0], call.Arguments[1]),
        Call { Function: Builtin.NotEqual } call => "!" + Equality(call.Arguments[0], call.Arguments[1]),
        Call { Function: >= Builtin.Less and <= Builtin.GreaterOrEqual } call =>
            Comparison(call.Function, call.Arguments[0], call.Arguments[1]),
        Call { Function: Builtin.Coalesce } call => Coalesce(call.Arguments, kind),
        Call { Function: Builtin.Concat, Arguments.Count: > 0 } call => Concat(call.Arguments),
        Call { Function: Builtin.Contains, Arguments: [Call { Function: Builtin.LCase } lower, Expression part] } =>
            Apply([Signatures.LowerContains], [lower.Arguments[0], part], name: null),
        Call call when ValueKinds.IsArithmetic(call) => Arithmetic(call),
        Call call => Apply(Signatures.Of(call.Function), call.Arguments, name: null),
        ExtensionCall call when Signatures.Of(call.Iri) is { Length: > 0 } known => Apply(known, call.Arguments, call.Iri),
        ExtensionCall call => UserCall(call),
        _ => throw new ArgumentException($"{expression.GetType().Name} is not an operation.", nameof(expression)),
    };

    private string Apply(Signature[] signatures, IReadOnlyList<Expression> arguments, string? name)
    {
        Signature[] fitting = [.. signatures.Where(signature => signature.Parameters.Length == arguments.Count)];
        if (fitting.Length == 0)
            return ValueKinds.Error(signatures[0].Result);
        Signature chosen = fitting.Skip(1).LastOrDefault(other => other.Parameters[0] == ValueKinds.Of(arguments[0])) ?? fitting[0];

        object[] code = [.. arguments.Select((argument, i) => Emit(argument, chosen.Parameters[i]))];
        string template = chosen.Template;
        if (template.Contains(Signature.Buffer))
            template = template.Replace(Signature.Buffer, NewBuffer());
        if (template.Contains(Signature.Regex))
            template = template.Replace(Signature.Regex, scope.Field("RegexSite", "regex", "new RegexSite(evaluator)"));
        if (template.Contains(Signature.Name))
            template = template.Replace(Signature.Name, scope.Constant(new IriNode(name!)));
        return string.Format(CultureInfo.InvariantCulture, template, code);
    }

    private string NewBuffer() => scope.Field("TextBuffer", "buffer", "new TextBuffer()");

    private string If(Call call, ValueKind kind) =>
        $"(({Emit(call.Arguments[0], ValueKind.Truth)}) switch {{ {{ IsTrue: true }} => {Emit(call.Arguments[1], kind)}, "
        + $"{{ IsFalse: true }} => {Emit(call.Arguments[2], kind)}, _ => {ValueKinds.Error(kind)} }})";

    private string Coalesce(IReadOnlyList<Expression> arguments, ValueKind kind)
    {
        IEnumerable<string> choices = Shortened(arguments, run => new Call(Builtin.Coalesce, run))
            .Select(argument => $"Choice.Of({Emit(argument, kind)})");
        return arguments.Count == 0 ? ValueKinds.Error(kind) : $"({string.Join(" || ", choices)}).Value";
    }

    private string Concat(IReadOnlyList<Expression> arguments)
    {
        string[] parts = [.. Shortened(arguments, run => new Call(Builtin.Concat, run)).Select(argument => Emit(argument, ValueKind.Text))];
        return $"Strings.Concat({parts[0]}, {NewBuffer()}){string.Concat(parts.Skip(1).Select(part => $".Append({part})"))}.Result";
    }

    /// <summary><c>a + b - c ...</c> is as deep as it is long, so it is walked in a loop, and cut into methods from the left.</summary>
    private string Arithmetic(Call last)
    {
        Stack<Call> steps = new();
        Expression first = last;
        for (; first is Call call && ValueKinds.IsArithmetic(call) && steps.Count < OperandsPerChain; first = call.Arguments[0])
            steps.Push(call);

        operations += steps.Count - 1;
        string code = first is Call earlier && ValueKinds.IsArithmetic(earlier)
            ? InMethod("Number", "Calculate", inner => inner.Emit(earlier, ValueKind.Number))
            : Emit(first, ValueKind.Number);
        foreach (Call step in steps)
            code = $"Arithmetic.{step.Function}(evaluator, {code}, {Emit(step.Arguments[1], ValueKind.Number)})";
        return code;
    }

    private string UserCall(ExtensionCall call)
    {
        string name = scope.Constant(new IriNode(call.Iri));
        DirectFunction? direct = scope.DirectCall(call.Iri);
        if (direct is not null && direct.ParameterTypes.Count != call.Arguments.Count)
            return ValueKinds.Error(ValueKind.TermId);
        string function = direct is null
            ? scope.Field("UserFunction", "function", $"new UserFunction(evaluator, {name})")
            : scope.Field("DirectFunctionSite", "function", $"new DirectFunctionSite(evaluator, {name}, {DirectCall(direct)})");
        return $"{function}.Call({string.Join(", ", call.Arguments.Select(argument => Emit(argument, ValueKind.TermId)))})";
    }

    /// <summary>
    /// A lambda that converts the arguments, calls the user's method and converts its result.
    /// An argument that does not fit is an error, except that a nullable parameter takes an unbound one as null.
    /// </summary>
    private static string DirectCall(DirectFunction function)
    {
        List<string> conversions = [];
        List<string> arguments = [];
        foreach (string type in function.ParameterTypes)
        {
            (string id, string local) = ($"arguments[{arguments.Count}]", $"argument{arguments.Count}");
            string conversion = $"TermConvert.TryConvert<{type.TrimEnd('?')}>(terms, {id}, out var {local})";
            bool isNullable = type[type.Length - 1] == '?';
            conversions.Add(isNullable ? $"({conversion} || !{id}.IsBound)" : conversion);
            arguments.Add(isNullable ? $"{id}.IsBound ? ({type}){local} : null" : local);
        }

        string call = $"TermConvert.ToId(terms, {function.Method}({string.Join(", ", arguments)}))";
        return $"static (terms, arguments) => {(arguments.Count == 0 ? call : $"{string.Join(" && ", conversions)} ? {call} : default")}";
    }
}

using Microsoft.CodeAnalysis;
using QueryCompiler.Generators.Checks;
using QueryCompiler.Generators.Diagnostics;
using QueryCompiler.Generators.Model;
using QueryCompiler.Generators.Reading;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Emitter;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Generators.Writing;

/// <summary>Pairs the members of a row type with the variables of a SELECT, and writes the C# that makes a row.</summary>
internal sealed class RowMapper(SelectQuery query, QueryMethod method, List<Finding> findings)
{
    private readonly RowType type = method.Returns.Item;
    private readonly List<string> columns = [.. query.Variables.Select(variable => variable.Name)];
    private readonly Boundness boundness = new(
        method.Parameters.Where(parameter => parameter.Role is ParameterRole.Term or ParameterRole.Terms)
            .Select(p => new Variable(p.Name)));

    private bool hasFailed;

    /// <summary>The lines of the expression, or null after an error.</summary>
    public List<string>? Map()
    {
        List<string> lines = type switch
        {
            { Cell: not null } => Value(),
            { TupleElements.Count: > 0 } => Tuple(),
            { Constructors.Count: > 0 } => Instance(),
            _ => Fail(Catalogue.UnsupportedType, Place.ReturnType,
                $"A SELECT query cannot return {method.Returns.Display}. It can return values, tuples, or records and classes with an "
                + "accessible constructor: one of them, or an IEnumerable, array or list of them."),
        };
        return hasFailed ? null : lines;
    }

    private static string Loosely(string name) => name.Replace("_", "").ToUpperInvariant();

    /// <summary>The items, each on a line of its own, with <paramref name="end"/> after the last.</summary>
    private static IEnumerable<string> Listed(List<string> items, string end) =>
        items.Select((item, i) => "    " + item + (i < items.Count - 1 ? "," : end));

    private List<string> Value() => columns.Count == 1
        ? [Read(new RowMember("", type.Display, type.Cell, MemberNeed.Required), 0)]
        : Fail(Catalogue.MemberWithoutVariable, Place.ReturnType,
            $"A row of {type.Display} takes one variable, but the query selects {Selected()}.");

    private List<string> Tuple()
    {
        if (type.TupleElements.Any(element => element.Name == "") && type.TupleElements.Count != columns.Count)
        {
            return Fail(Catalogue.MemberWithoutVariable, Place.ReturnType,
                $"A row of {type.Display} takes {type.TupleElements.Count} variables in order, but the query selects {Selected()}.");
        }

        List<string> items = [.. type.TupleElements.Select((element, i) => element.Name == "" ? Read(element, i) : Read(element) ?? "")];
        return ["(", .. Listed(items, ")")];
    }

    private List<string> Instance()
    {
        RowConstructor constructor = type.Constructors
            .OrderBy(candidate => candidate.Parameters.Any(p => p.Need == MemberNeed.Required && Matches(p).Count == 0))
            .ThenByDescending(candidate => candidate.Parameters.Count(p => Matches(p).Count > 0))
            .ThenBy(candidate => candidate.Parameters.Count)
            .First();
        HashSet<string> passed = [.. constructor.Parameters.Select(parameter => Loosely(parameter.Name))];
        IEnumerable<RowMember> settable = type.Settable
            .Select(member => member.Need == MemberNeed.Required && constructor.SetsRequiredMembers
                ? member with { Need = MemberNeed.HasDefault }
                : member)
            .Where(member => member.Need == MemberNeed.Required || !passed.Contains(Loosely(member.Name)));
        List<string> arguments = Assignments(constructor.Parameters, ": "), initializers = Assignments(settable, " = ");
        if (arguments.Count + initializers.Count == 0 && !hasFailed)
            return Fail(Catalogue.MemberWithoutVariable, Place.ReturnType,
                $"No member of {type.Display} has a variable. The query selects {Selected()}.");

        return
        [
            $"new {type.Name}{(arguments.Count > 0 ? "(" : "")}",
            .. Listed(arguments, ")"),
            .. initializers.Count > 0 ? ["{", .. Listed(initializers, ","), "}"] : Array.Empty<string>(),
        ];
    }

    private List<string> Assignments(IEnumerable<RowMember> members, string separator) =>
        [.. members.Select(member => Read(member) is { } value ? CSharpNames.Escape(member.Name) + separator + value : null)
            .OfType<string>()];

    private List<string> Matches(RowMember member) =>
        columns.Contains(member.Name) ? [member.Name] : [.. columns.Where(column => Loosely(column) == Loosely(member.Name))];

    /// <summary>The C# that reads a member's variable, or null if it has none.</summary>
    private string? Read(RowMember member)
    {
        List<string> matches = Matches(member);
        if (matches is [var only])
            return Read(member, columns.IndexOf(only));
        if (matches is [var first, var second, ..])
        {
            Fail(Catalogue.MemberWithoutVariable, PlaceOf(second), $"Both ?{first} and ?{second} match {Describe(member)}.");
            return null;
        }

        IEnumerable<RowMember> all = [.. type.TupleElements, .. type.Settable, .. type.Constructors.SelectMany(c => c.Parameters)];
        string? misspelt = Spelling.Nearest(member.Name, columns.Except(all.SelectMany(Matches)));
        Place place = misspelt is null ? Place.ReturnType : PlaceOf(misspelt);
        string message = $"The query selects no variable for {Describe(member)}. "
            + (misspelt is null ? $"It selects {Selected()}." : $"Is ?{misspelt} meant for it?");
        if (member.Need == MemberNeed.Required)
            Fail(Catalogue.MemberWithoutVariable, place, message);
        else if (member.Cell is not null && (member.Need == MemberNeed.Expected || misspelt is not null))
            findings.Add(new(Catalogue.MemberNeverSet, place, message));
        return null;
    }

    private string Read(RowMember member, int column)
    {
        if (member.Cell is not { } cell)
        {
            Fail(Catalogue.UnsupportedType, Place.ReturnType, $"No term converts to {member.TypeDisplay}, the type of {Describe(member)}.");
            return "";
        }

        Variable variable = query.Variables[column];
        if (cell.Nullability == Nullability.NotNull && MayBeUnbound(variable))
        {
            findings.Add(new(Catalogue.MaybeUnbound, PlaceOf(variable.Name),
                $"?{variable.Name} may be unbound, which {Describe(member)} cannot hold. "
                + $"Make it {member.TypeDisplay}?, or bind it in every solution."));
        }

        string getter = cell.Nullability == Nullability.NotNull ? "Get" : cell.IsValueType ? "GetNullable" : "GetOptional";
        return $"row.{getter}<{cell.Name}>({CSharpText.Number(column)})";
    }

    /// <summary>A variable that nothing binds has an error of its own.</summary>
    private bool MayBeUnbound(Variable variable) =>
        !boundness.Expected(query.Pattern).Contains(variable)
        && (boundness.Possible(query.Pattern).Contains(variable) || method.Parameters.Any(parameter => parameter.Name == variable.Name));

    private string Describe(RowMember member) =>
        member.Name == "" ? $"the return type {method.Returns.Display}"
        : type.TupleElements.Count > 0 ? $"the tuple element {member.Name}"
        : $"{type.Display}.{member.Name}";

    private string Selected() => columns.Count == 0 ? "none" : string.Join(" ", columns.Select(column => "?" + column));

    /// <summary>Where the SELECT names a variable or, under <c>*</c>, where the pattern first does.</summary>
    private Place PlaceOf(string variable) => Place.InText(query.Mentions
        .Where(mention => mention.Node == new Variable(variable))
        .OrderBy(mention => mention.Role != MentionRole.Projected)
        .FirstOrDefault().Span);

    private List<string> Fail(DiagnosticDescriptor rule, Place place, string message)
    {
        findings.Add(new(rule, place, message));
        hasFailed = true;
        return [];
    }
}

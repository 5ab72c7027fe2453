using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Mapping;

/// <summary>
/// Builds the function that makes an object of a row, by the rules that the generator follows for a <c>[SparqlQuery]</c> method.
/// </summary>
internal sealed class RowMapper
{
    // A ValueTuple holds seven items, and the rest in another one.
    private const int TupleItems = 7;

    private readonly Type type;
    private readonly IReadOnlyList<string> variables;
    private readonly ParameterExpression row = Expression.Parameter(typeof(RowReader), "row");
    private readonly NullabilityInfoContext nullability = new();

    private RowMapper(Type type, IReadOnlyList<string> variables) => (this.type, this.variables) = (type, variables);

    /// <exception cref="InvalidOperationException">The type does not fit the variables.</exception>
    public static Func<RowReader, T> For<T>(IReadOnlyList<string> variables)
    {
        var mapper = new RowMapper(typeof(T), variables);
        return Expression.Lambda<Func<RowReader, T>>(mapper.Map(), mapper.row).Compile();
    }

    private Expression Map()
    {
        if (TermConvert.Supports(type))
            return variables.Count == 1
                ? Read(0, type, type.Name, mayBeNull: true)
                : throw Misfit("a single value needs a query with one variable");
        return type.IsValueType && type.IsAssignableTo(typeof(ITuple)) ? MapTuple(type, 0) : MapMembers();
    }

    /// <summary>The names of a tuple's items are gone at run time, so the items go by position.</summary>
    private NewExpression MapTuple(Type tuple, int first)
    {
        Type[] items = tuple.GenericTypeArguments;
        if (items.Length > TupleItems ? first + TupleItems >= variables.Count : first + items.Length != variables.Count)
            throw Misfit("a tuple needs one item for each variable");
        return Expression.New(tuple.GetConstructor(items)!, items.Select<Type, Expression>((item, i) =>
            i < TupleItems ? Read(first + i, item, $"Item{first + i + 1}", mayBeNull: true) : MapTuple(item, first + i)));
    }

    private MemberInitExpression MapMembers()
    {
        ConstructorInfo? constructor = type.IsAbstract ? null : type.GetConstructors()
            .Where(
                candidate => candidate.GetParameters().All(parameter => parameter.HasDefaultValue || ColumnOf(parameter.Name!) is not null))
            .MaxBy(candidate => candidate.GetParameters().Count(parameter => ColumnOf(parameter.Name!) is not null));
        if (constructor is null && (!type.IsValueType || type.GetConstructors().Length > 0))
            throw Misfit(WhyNoConstructor());

        ParameterInfo[] parameters = constructor?.GetParameters() ?? [];
        HashSet<int> taken = [.. parameters.Select(parameter => ColumnOf(parameter.Name!)).OfType<int>()];
        bool setsRequired = constructor?.IsDefined(typeof(System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute)) == true;
        List<MemberBinding> members = [];
        foreach ((MemberInfo member, Type memberType, NullabilityInfo state) in SettableMembers())
        {
            if (ColumnOf(member.Name) is int column && !taken.Contains(column))
                members.Add(Expression.Bind(member, Read(column, memberType, member.Name, state.WriteState != NullabilityState.NotNull)));
            else if (ColumnOf(member.Name) is null && !setsRequired && member.IsDefined(typeof(RequiredMemberAttribute)))
                throw Misfit($"its required member '{member.Name}' has no variable");
        }

        if (taken.Count == 0 && members.Count == 0)
            throw Misfit("none of its members has a variable");
        return Expression.MemberInit(
            constructor is null ? Expression.New(type) : Expression.New(constructor, parameters.Select(Argument)), members);
    }

    private Expression Argument(ParameterInfo parameter) =>
        ColumnOf(parameter.Name!) is int column
            ? Read(column, parameter.ParameterType, parameter.Name!, nullability.Create(parameter).WriteState != NullabilityState.NotNull)
        : parameter.DefaultValue is null ? Expression.Default(parameter.ParameterType)
        : Expression.Convert(Expression.Constant(parameter.DefaultValue), parameter.ParameterType);

    private IEnumerable<(MemberInfo Member, Type Type, NullabilityInfo State)> SettableMembers() =>
    [
        .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.SetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0)
            .Select(property => ((MemberInfo)property, property.PropertyType, nullability.Create(property))),
        .. type.GetFields(BindingFlags.Public | BindingFlags.Instance)
            .Where(field => !field.IsInitOnly)
            .Select(field => ((MemberInfo)field, field.FieldType, nullability.Create(field))),
    ];

    private MethodCallExpression Read(int column, Type target, string member, bool mayBeNull)
    {
        if (!TermConvert.Supports(target))
            throw Misfit($"'{member}' has the type {target.Name}, which no term converts to");
        (string method, Type value) = Nullable.GetUnderlyingType(target) is { } underlying ? (nameof(RowReader.GetNullable), underlying)
            : !target.IsValueType && mayBeNull ? (nameof(RowReader.GetOptional), target)
            : (nameof(RowReader.Get), target);
        return Expression.Call(row, method, [value], Expression.Constant(column));
    }

    /// <summary>A name matches exactly, or else without regard to case and underscores.</summary>
    private int? ColumnOf(string name)
    {
        int[] columns = [.. Enumerable.Range(0, variables.Count).Where(column => variables[column] == name)];
        if (columns.Length == 0)
            columns = [.. Enumerable.Range(0, variables.Count).Where(column => Loose(variables[column]) == Loose(name))];
        return columns switch
        {
            [] => null,
            [int only] => only,
            _ => throw Misfit($"'{name}' matches both ?{variables[columns[0]]} and ?{variables[columns[1]]}"),
        };

        static string Loose(string name) => name.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant();
    }

    private string WhyNoConstructor()
    {
        if (type.IsAbstract || type.GetConstructors().MinBy(constructor => constructor.GetParameters().Length) is not { } shortest)
            return "it has no public constructor";
        ParameterInfo missing =
            shortest.GetParameters().First(parameter => !parameter.HasDefaultValue && ColumnOf(parameter.Name!) is null);
        return $"its constructor's parameter '{missing.Name}' has no variable";
    }

    private InvalidOperationException Misfit(string reason) =>
        new($"Rows cannot be read as {type.Name}: {reason}. The query selects {string.Join(" ", variables.Select(name => "?" + name))}.");
}

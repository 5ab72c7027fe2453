using QueryCompiler.Language.Remote;

namespace QueryCompiler.Planning;

/// <summary>Tells the lowering what the caller has given. A null parameter is an ordinary variable.</summary>
internal static class RemoteParameters
{
    public static LoweredParameter[] Of(QueryParameters? parameters) =>
    [
        .. from name in parameters?.Names ?? []
           let value = parameters!.Find(name)
           where value is not null
           select new LoweredParameter(name, value is Term ? ParameterShape.Term : ParameterShape.Collection),
    ];
}

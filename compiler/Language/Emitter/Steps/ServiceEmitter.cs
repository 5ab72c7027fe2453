using QueryCompiler.Language.Planner;

namespace QueryCompiler.Language.Emitter;

/// <summary>Writes the loop over the solutions of a SERVICE. The requests are library code.</summary>
internal static class ServiceEmitter
{
    public static void Call(Site site, CallService call, Continuation then)
    {
        string service = site.Class.Field("ServiceSite", "service",
            $"ServiceSite.Of(this, {CSharpText.Number(call.Number)}, script: {site.Emission.Fetch(call.Script)}, "
            + $"keys: {CSharpText.Number(call.Keys)}, width: {CSharpText.Number(call.Slots.Count)}, "
            + $"silent: {CSharpText.Boolean(call.Silent)})");
        string foreseen = call.Foreseen is null ? "null" : site.Emission.TableCode(call.Foreseen);
        TableEmitter.Loop(
            site, $"{service}.Find({foreseen}, {string.Join(", ", call.Arguments.Select(argument => site[argument]))})", call.Slots, then);
    }
}

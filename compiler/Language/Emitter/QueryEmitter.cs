using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Planner;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Emitter;

/// <summary>Writes a plan as a class with one method of fused loops for each stage. The output is the same for the same plan.</summary>
internal static class QueryEmitter
{
    public static EmittedQuery Emit(QueryPlan plan, EmitOptions options) =>
        DeepStack.Run(Math.Max(plan.StepCount, plan.Query.Depth), () => EmitHere(plan, options));

    private static EmittedQuery EmitHere(QueryPlan plan, EmitOptions options)
    {
        var emission = new Emission(plan, options);
        for (int i = 0; i < plan.Parameters.Count; i++)
        {
            Variable parameter = plan.Parameters[i];
            emission.Parameters[parameter] = emission.Class.Field("TermId", parameter.Name, $"Parameter({CSharpText.Number(i)})");
        }

        CodeWriter dispatch = emission.Class.Method();
        List<string> calls = [], sinks = [];
        foreach (Stage stage in plan.Stages)
        {
            var site = new Site(emission, dispatch) { Drives = true };
            if (stage == plan.Stages[plan.Stages.Count - 1])
            {
                calls.Add(
                    site.Outline("Results", start => PipelineEmitter.Emit(start, stage.Steps, end => SinkEmitter.Output(end, stage.Sink))));
                continue;
            }

            (string sink, string call) = SinkEmitter.Stage(site, stage);
            emission.AddStage(stage, calls.Count);
            calls.Add(call);
            sinks.Add(sink);
        }

        Dispatch(dispatch, "bool RunStage", calls);
        if (sinks.Count > 0)
        {
            dispatch.Line();
            Dispatch(dispatch, "Sink SinkOf", sinks);
        }

        string source = emission.Class.Render(options.Modifiers, options.ClassName);
        return new(plan, source, emission.Constants, emission.Tables, emission.ListParameters, emission.CountedSteps);
    }

    private static void Dispatch(CodeWriter code, string method, List<string> cases)
    {
        string header = $"protected override {method}(int stage) =>";
        if (cases.Count == 1)
        {
            code.Line($"{header} {cases[0]};");
            return;
        }

        code.Open(header + " stage switch");
        for (int i = 0; i < cases.Count; i++)
            code.Line($"{(i == cases.Count - 1 ? "_" : CSharpText.Number(i))} => {cases[i]},");
        code.Close("};");
    }
}

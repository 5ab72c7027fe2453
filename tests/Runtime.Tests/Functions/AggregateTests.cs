using QueryCompiler.CompilerServices;
using QueryCompiler.Tests.Datatypes;

namespace QueryCompiler.Tests.Functions;

public class AggregateTests
{
    private readonly Workbench bench = new();

    [Theory]
    [InlineData("", "0 0 UNDEF UNDEF UNDEF ''")]
    [InlineData("1 2 02 3", "8 2.0 1 3 1 '1,2,02,3'")]
    [InlineData("1 0.50 2 0.5", "4.0 1.0 0.50 2 1 '1,0.50,2,0.5'")]
    [InlineData("1 2e0 3.0", "6.0E0 2.0E0 1 3.0 1 '1,2e0,3.0'")]
    [InlineData("UNDEF 2 1", "UNDEF UNDEF UNDEF 2 2 UNDEF")]
    [InlineData("''@en 1 <urn:a>", "UNDEF UNDEF <urn:a> ''@en ''@en ',1,urn:a'")]
    [InlineData("1 _:a", "UNDEF UNDEF _:a 1 1 UNDEF")]
    public void Sum_avg_min_max_sample_and_concat_do_not_depend_on_where_the_work_is_split(string values, string results)
    {
        TermId[] terms = bench.Ids(values);
        for (int split = 0; split <= terms.Length; split++)
        {
            var first = new States(bench, terms[..split]);
            first.Merge(new States(bench, terms[split..]));

            first.Results().Select(bench.Decode).ShouldBe(bench.Ids(results).Select(bench.Decode));
        }
    }

    [Fact]
    public void A_sum_grows_past_sixty_four_bits()
    {
        SumAggregate sum = default;
        for (int i = 0; i < 1000; i++)
            sum.Add(bench.Evaluator, bench["500000000000000000"]);

        sum.Result(bench.Evaluator).ShouldBe(bench["500000000000000000000"]);
    }

    private sealed class States
    {
        private readonly Evaluator evaluator;
        private readonly TermId comma;
        private SumAggregate sum;
        private AvgAggregate avg;
        private MinAggregate min;
        private MaxAggregate max;
        private SampleAggregate sample;
        private GroupConcatAggregate concat;

        public States(Workbench bench, TermId[] values)
        {
            (evaluator, comma) = (bench.Evaluator, bench.String(","));
            foreach (TermId value in values)
            {
                sum.Add(evaluator, value);
                avg.Add(evaluator, value);
                min.Add(evaluator, value);
                max.Add(evaluator, value);
                sample.Add(evaluator, value);
                concat.Add(evaluator, value, comma);
            }
        }

        public void Merge(States other)
        {
            sum.Merge(evaluator, other.sum);
            avg.Merge(evaluator, other.avg);
            min.Merge(evaluator, other.min);
            max.Merge(evaluator, other.max);
            sample.Merge(evaluator, other.sample);
            concat.Merge(evaluator, other.concat, comma);
        }

        public TermId[] Results() =>
        [
            sum.Result(evaluator), avg.Result(evaluator), min.Result(evaluator), max.Result(evaluator), sample.Result(evaluator),
            concat.Result(evaluator),
        ];
    }
}

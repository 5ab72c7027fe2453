using QueryCompiler.CompilerServices;

namespace QueryCompiler.Tests.Datatypes;

public class ComparisonTests
{
    private readonly Workbench bench = new();

    private Evaluator Evaluator => bench.Evaluator;

    [Fact]
    public void The_order_is_total_and_agrees_with_the_operators_and_the_prefixes()
    {
        TermId[] terms = bench.AllKinds();
        int[] ranks = [.. terms.Select(term => terms.Count(other => TermOrder.Compare(Evaluator, other, term) < 0))];
        foreach ((int i, TermId left) in terms.Index())
        {
            foreach ((int j, TermId right) in terms.Index())
            {
                // An order that a number for each term can explain is transitive.
                int order = Math.Sign(TermOrder.Compare(Evaluator, left, right));
                int prefixes = Math.Sign(TermOrder.Prefix(Evaluator, left).CompareTo(TermOrder.Prefix(Evaluator, right)));
                string context = $"{bench.Decode(left)} and {bench.Decode(right)}";

                order.ShouldBe(Math.Sign(ranks[i] - ranks[j]), context);
                (prefixes == 0 || prefixes == order).ShouldBeTrue(context);
                (order < 0 || !Compare.Less(Evaluator, left, right).IsTrue).ShouldBeTrue(context);
            }
        }
    }

    [Fact]
    public void Classes_of_terms_sort_as_the_specification_lists_them()
    {
        TermId[] sorted = bench.Ids("""UNDEF _:z <urn:a> "NaN"^^xsd:double -1 0.5 1e0 "a" "a"@en "b" <<<urn:a><urn:b>1>>""");

        sorted.Zip(sorted.Skip(1)).ShouldAllBe(pair => TermOrder.Compare(Evaluator, pair.First, pair.Second) < 0);
        TermOrder.Compare(Evaluator, bench["01"], bench["1.0e0"]).ShouldBe(0);
    }

    [Fact]
    public void Every_form_of_an_operator_gives_the_same_answer()
    {
        TermId[] terms = bench.AllKinds();
        foreach (TermId left in terms)
        {
            foreach (TermId right in terms)
            {
                (Number first, Number second) = (Number.Of(Evaluator, left), Number.Of(Evaluator, right));
                TermId equal = Compare.Equal(Evaluator, left, right).ToTerm();
                TermId less = Compare.Less(Evaluator, left, right).ToTerm();
                string context = $"{bench.Decode(left)} and {bench.Decode(right)}";

                Compare.Equal(Evaluator, right, left).ToTerm().ShouldBe(equal, context);
                Compare.Equal(Evaluator, first, second).ToTerm().ShouldBe(equal, context);
                Compare.Greater(Evaluator, right, left).ToTerm().ShouldBe(less, context);
                Compare.Less(Evaluator, first, second).ToTerm().ShouldBe(less, context);
                if (Text.Of(Evaluator, left) is { IsError: false } text)
                {
                    Compare.Equal(Evaluator, text, right).ToTerm().ShouldBe(equal, context);
                    Compare.Less(text, Text.Of(Evaluator, right)).ToTerm().ShouldBe(less, context);
                }
            }
        }
    }

    [Fact]
    public void A_set_answers_as_a_chain_of_equalities_does()
    {
        TermId[] terms = bench.AllKinds();
        var random = new Random(2);
        for (int round = 0; round < 500; round++)
        {
            TermId[] candidates = round < terms.Length ? [terms[round]] : random.GetItems(terms, random.Next(6));
            var set = new TermSet(Evaluator, candidates);
            foreach (TermId term in terms)
            {
                TermId expected = candidates.Aggregate((Truth)false, (any, next) => any | Compare.Equal(Evaluator, term, next)).ToTerm();
                string context = $"{bench.Decode(term)} in {string.Join(", ", candidates.Select(bench.Decode))}";

                set.Contains(Evaluator, term).ToTerm().ShouldBe(expected, context);
                if (Text.Of(Evaluator, term) is { IsError: false } text)
                    set.Contains(Evaluator, text).ToTerm().ShouldBe(expected, context);
            }
        }
    }
}

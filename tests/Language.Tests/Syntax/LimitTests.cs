using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Printing;
using QueryCompiler.Language.Text;
using static QueryCompiler.Language.Tests.Texts;

namespace QueryCompiler.Language.Tests.Syntax;

public class LimitTests
{
    private const int SmallStack = 256 * 1024;

    /// <summary>
    /// Texts that nest, as what stands before, what opens a level, the centre, what closes a level, and what stands after.
    /// </summary>
    public static TheoryData<string, string, string, string, string> Nestings => new()
    {
        { "ASK ", "{", "", "}", "" },
        { "ASK {", "SELECT ?a {", "", "}", "}" },
        { "ASK {", "FILTER NOT EXISTS {", "", "}", "}" },
        { "ASK { FILTER (", "1 || 2 && 3 = 4 + 5 * -STR(", "1", ")", ") }" },
        { "ASK { ?s ", "(:p|^", ":p", "*)", " ?o }" },
        { "ASK { ?s :p ", "[ :p ", "1", "]", "}" },
        { "ASK { ?s :p ", "(", "1", ")", "}" },
        { "ASK { ?s :p 1", "{| :p 1 ", "", "|}", "}" },
        { "INSERT DATA { :s :p ", "<< :s :p ", "1", " >>", "}" },
        { "ASK ", "FROM DESCRIBE :a ", "", "{} ", "{}" },
    };

    public static TheoryData<string, string, string> Chains => new()
    {
        { "ASK {", "OPTIONAL {} ", "}" },
        { "ASK {", "MINUS {} ", "}" },
        { "ASK { FILTER (1", " + 1", ") }" },
        { "ASK { FILTER (", "!", "true) }" },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Nesting_works_up_to_the_limit_and_is_refused_beyond(string before, string open, string centre, string close, string after)
    {
        foreach (int levels in new[] { 5, 6, 7, 8, 28, Limits.Nesting - 2 })
            OnSmallStack(Text(levels)).ShouldBeNull();
        OnSmallStack(Text(5000)).ShouldBeOfType<QueryTextException>().Fault.ShouldBe(Fault.LimitExceeded);

        string Text(int levels) => before + Repeat(levels, _ => open) + centre + Repeat(levels, _ => close) + after;
    }

    [Theory]
    [MemberData(nameof(Chains))]
    public void A_chain_works_up_to_the_limit_and_is_refused_beyond(string before, string link, string after)
    {
        ParseQuery(Text(1000)).Depth.ShouldBe(1001);
        OnSmallStack(Text(Limits.Depth - 1)).ShouldBeNull();
        OnSmallStack(Text(10_000)).ShouldBeOfType<QueryTextException>().Fault.ShouldBe(Fault.LimitExceeded);

        string Text(int links) => before + Repeat(links, _ => link) + after;
    }

    [Fact]
    public void What_programs_repeat_stays_flat()
    {
        Where(Repeat(300, i => $"?s :p{i} ?o{i} .")).ShouldBeOfType<Bgp>().Triples.Count.ShouldBe(300);
        Where(Repeat(500, i => $"{{ ?s :p {i} }}", " UNION ")).ShouldBeOfType<Union>().Branches.Count.ShouldBe(500);
        Condition(Repeat(2000, i => $"?a = {i}", " || ")).ShouldBeOfType<Or>().Operands.Count.ShouldBe(2000);
        Condition($"?a IN ({Repeat(10_000, i => $"{i}", ",")})").ShouldBeOfType<In>().Candidates.Count.ShouldBe(10_000);
        Where($"VALUES ?a {{ {Repeat(100_000, i => $":v{i}")} }}").ShouldBeOfType<Values>().Rows.Count.ShouldBe(100_000);
        ParseUpdate($"INSERT DATA {{ {Repeat(100_000, i => $":s :p {i} .")} }}").Operations[0]
            .ShouldBeOfType<InsertDataOperation>().Quads.Count.ShouldBe(100_000);

        static Pattern Where(string group) => ParseQuery($"ASK {{ {group} }}").Pattern;

        static Expression Condition(string expression) => ((Filter)Where($"FILTER ({expression})")).Condition;
    }

    /// <summary>Takes a text through every stage that recurses, and returns what was thrown.</summary>
    private static Exception OnSmallStack(string text)
    {
        Exception thrown = null;
        var thread = new Thread(() => thrown = Record.Exception(RunStages), SmallStack);
        thread.Start();
        thread.Join();
        return thrown;

        void RunStages()
        {
            object parsed = Parse(text);
            Write(parsed);
            if (parsed is Query query)
                AlgebraPrinter.Print(query);
        }
    }
}

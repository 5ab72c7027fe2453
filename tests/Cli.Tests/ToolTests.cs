namespace QueryCompiler.Cli.Tests;

public class ToolTests
{
    [Theory]
    [InlineData("query")]
    [InlineData("explain")]
    [InlineData("update")]
    [InlineData("load")]
    [InlineData("info")]
    [InlineData("convert")]
    [InlineData("serve")]
    [InlineData("bench")]
    public void Help_lists_each_command_and_gives_examples(string command)
    {
        Sparqlc.Run().Output.ShouldContain($"\n  {command} ");
        Sparqlc.Run(command, "--help").Output.ShouldContain($"Examples:\n  sparqlc {command} ");
    }

    [Theory]
    [InlineData("qeury", "'qeury'")]
    [InlineData("query", "Give the SPARQL text")]
    [InlineData("query --dta a.ttl ASK{}", "no option '--dta'")]
    [InlineData("query --query missing.rq", "no file 'missing.rq'")]
    [InlineData("query --query ASK{}", "without --query")]
    [InlineData("query ASK{} --query a.rq", "not both")]
    [InlineData("query ASK{} --data missing.ttl", "no file or folder 'missing.ttl'")]
    [InlineData("query ASK{} --data a.ttl --store b", "not both")]
    [InlineData("query ASK{} --data - --data -", "only once")]
    [InlineData("query ASK{} --data - --input-format doc", "'doc' is not a format for RDF")]
    [InlineData("query ASK{} --data missing.ttl --format ttl", "'ttl' is not a format for the answer to an ASK query")]
    [InlineData("query ASK{} --rdf-version 2", "'1.2'")]
    [InlineData("query ASK{} --base here", "absolute IRI")]
    [InlineData("query ASK{} --timeout 1,5", "--timeout takes a number")]
    [InlineData("query ASK{} --timeout NaN", "--timeout takes a number")]
    [InlineData("query ASK{} --threads 0", "whole number above zero")]
    [InlineData("query ASK{} --param x", "NAME=TERM")]
    [InlineData("query ASK{} --param x=1", "'x'")]
    [InlineData("query ASK{} --param x=1 --param x=2", "twice")]
    [InlineData("query ASK{} --param x=Ada", "--param 'x=\"some text\"'")]
    [InlineData("query ASK{} --param x=http://example.org/", "--param 'x=<http://example.org/>'")]
    [InlineData("convert - --reify --unreify", "not both")]
    [InlineData("convert", "Required argument")]
    public void A_wrong_command_line_says_what_to_type(string commandLine, string expected) =>
        Sparqlc.Run(commandLine.Split(' ')).Error.ShouldContain(expected);

    [Fact]
    public void A_file_in_place_of_the_query_gets_the_option_that_it_needs()
    {
        using var folder = new ScratchFolder();

        Sparqlc.Run("query", folder.Write("q.rq", "ASK {}")).Error.ShouldContain("Put --query before");
    }

    [Fact]
    public void A_terminal_is_not_sent_a_binary_format() =>
        new Sparqlc { IsTerminal = true }.Call("convert", "-", "--format", "brf").Error.ShouldContain("binary");

    [Fact]
    public void A_message_shows_the_control_characters_of_the_input_as_escapes() =>
        Sparqlc.Run("query", "ASK { \u001b[2J }").Error.ShouldNotContain("\u001b");
}

namespace QueryCompiler.Tests.Results;

public class JsonQueryResultTests
{
    [Theory]
    [InlineData("+007", "integer", "7")]
    [InlineData("-0", "integer", "0")]
    [InlineData("-123456789012345678901234567890123456789012345", "integer", "-123456789012345678901234567890123456789012345")]
    [InlineData("123456789012345678901234567890123456789012345", "positiveInteger", "123456789012345678901234567890123456789012345")]
    [InlineData("18446744073709551615", "unsignedLong", "18446744073709551615")]
    [InlineData("18446744073709551616", "unsignedLong", "\"18446744073709551616\"")]
    [InlineData("128", "byte", "\"128\"")]
    [InlineData("1.0", "integer", "\"1.0\"")]
    [InlineData("", "integer", "\"\"")]
    [InlineData("-", "integer", "\"-\"")]
    [InlineData("1.50", "decimal", "1.50")]
    [InlineData("-.5", "decimal", "-0.5")]
    [InlineData("5.", "decimal", "5")]
    [InlineData(".", "decimal", "\".\"")]
    [InlineData("1e3", "decimal", "\"1e3\"")]
    [InlineData("1e3", "double", "1000.0")]
    [InlineData("1e30", "double", "1E+30")]
    [InlineData("-0.0", "double", "0.0")]
    [InlineData("0.1", "float", "0.10000000149011612")]
    [InlineData("NaN", "double", "\"NaN\"")]
    [InlineData("-INF", "float", "\"-INF\"")]
    [InlineData("1", "boolean", "true")]
    [InlineData("false", "boolean", "false")]
    [InlineData("yes", "boolean", "\"yes\"")]
    [InlineData("2019-04-07", "date", "\"2019-04-07\"")]
    public void A_literal_maps_by_its_value(string form, string datatype, string json) =>
        Of(new Literal(form, new Iri(Xsd.Namespace + datatype))).Single()["k"].ToJsonString().ShouldBe(json);

    [Fact]
    public void Other_terms_are_strings_objects_or_null()
    {
        var triple = new TripleTerm(new BlankNode("b"), new Iri("urn:p"), new Literal("1", Xsd.Integer));

        Of(null, new Literal("chat", "fr"), triple).ToJsonArray().ToJsonString()
            .ShouldBe("""[{"k":null},{"k":"chat"},{"k":{"subject":"_:b","predicate":"urn:p","object":1}}]""");
    }

    [Fact]
    public void A_number_converts_to_any_type_that_holds_it()
    {
        var value = Of(new Literal("42", Xsd.Integer)).Single()["k"];

        ((int)value, (decimal)value, (double)value).ShouldBe((42, 42m, 42d));
    }

    private static JsonQueryResult Of(params Term[] values) => new(new SelectResult(["k"], values.Select(value => new[] { value })));
}

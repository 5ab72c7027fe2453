using System.Numerics;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Tests.Datatypes;

public class ConversionTests
{
    private readonly Workbench bench = new();

    [Fact]
    public void Values_become_literals_and_come_back()
    {
        using var german = new CultureScope("de-DE");
        RoundTrip("a", "'a'");
        RoundTrip(true, "true");
        RoundTrip(-5, "-5");
        RoundTrip((byte)200, "200");
        RoundTrip(long.MinValue, "-9223372036854775808");
        RoundTrip(ulong.MaxValue, "18446744073709551615");
        RoundTrip(BigInteger.Pow(10, 30), "1000000000000000000000000000000");
        RoundTrip(1.50m, "1.50");
        RoundTrip(decimal.MinValue, "-79228162514264337593543950335.0");
        RoundTrip(0.1, "1.0E-1");
        RoundTrip(float.NegativeInfinity, "'-INF'^^xsd:float");
        RoundTrip(new DateOnly(2020, 2, 29), "'2020-02-29'^^xsd:date");
        RoundTrip(new TimeOnly(1, 2, 3, 40), "'01:02:03.04'^^xsd:time");
        RoundTrip(DateTime.MaxValue, "'9999-12-31T23:59:59.9999999'^^xsd:dateTime");
        RoundTrip(DateTime.UnixEpoch, "'1970-01-01T00:00:00Z'^^xsd:dateTime");
        RoundTrip(new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.FromHours(-3.5)), "'2020-01-01T00:00:00-03:30'^^xsd:dateTime");
        RoundTrip(TimeSpan.FromHours(-25), "'-P1DT1H'^^xsd:dayTimeDuration");
        RoundTrip(new Uri("http://Example.org/é"), "<http://Example.org/é>");
        RoundTrip(Guid.Empty, "'00000000-0000-0000-0000-000000000000'");
        RoundTrip(DayOfWeek.Friday, "'Friday'");
        RoundTrip(new Iri("urn:a"), "<urn:a>");
    }

    [Fact]
    public void A_value_converts_to_any_type_that_holds_it()
    {
        Read<int>("2.0").ShouldBe(2);
        Read<long>("'+007'^^xsd:short").ShouldBe(7);
        Read<decimal>("1e-1").ShouldBe(0.1m);
        Read<decimal>("1.50").Scale.ShouldBe((byte)2);
        Read<double>("0.1").ShouldBe(0.1);
        Read<bool>("'1'^^xsd:boolean").ShouldBeTrue();
        Read<string>("1.50").ShouldBe("1.50");
        Read<string>("<urn:a>").ShouldBe("urn:a");
        Read<DateTime>("'2020-01-01T01:00:00+01:00'^^xsd:dateTime").ShouldBe(new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc));
        Read<DayOfWeek>("<http://schema.org/Monday>").ShouldBe(DayOfWeek.Monday);
    }

    [Fact]
    public void A_value_that_would_change_is_refused_with_its_variable_and_type()
    {
        Refused<int>("3000000000", "1.5", "'1'", "'a'^^xsd:integer", "<urn:a>", "true", "'NaN'^^xsd:double");
        Refused<ulong>("-1", "18446744073709551616");
        Refused<decimal>("79228162514264337593543950336", "0.00000000000000000000000000001", "'INF'^^xsd:double");
        Refused<double>("9007199254740993");
        Refused<float>("1e300");
        Refused<bool>("1", "'true'");
        Refused<string>("_:a", "<<<urn:a><urn:b>1>>");
        Refused<DateOnly>("'10000-01-01'^^xsd:date", "'2020-01-01T10:00:00'^^xsd:dateTime");
        Refused<DateTime>("'2020-01-01T00:00:00.000000001'^^xsd:dateTime", "'0001-01-01T00:00:00+01:00'^^xsd:dateTime");
        Refused<TimeSpan>("'P1M'^^xsd:duration", "'P99999999D'^^xsd:duration");
        Refused<DayOfWeek>("'1'", "'Monday, Friday'");
        Refused<Iri>("'urn:a'", "1");
    }

    [Fact]
    public void Only_nullable_types_take_an_unbound_variable()
    {
        TermTable terms = bench.Evaluator.Terms;

        TermConvert.ToNullable<int>(terms, default, "age").ShouldBeNull();
        TermConvert.ToOptional<string>(terms, default, "name").ShouldBeNull();
        ((int?)(Term)null).ShouldBeNull();
        Should.Throw<InvalidCastException>(() => TermConvert.To<int>(terms, default, "age")).Message.ShouldContain("?age is unbound");
        Should.Throw<InvalidCastException>(() => TermConvert.To<string>(terms, default, "name"));
    }

    private T Read<T>(string turtle)
    {
        T value = TermConvert.To<T>(bench.Evaluator.Terms, bench[turtle], "x");
        TermConvert.To<T>(bench.Decode(bench[turtle]), "x").ShouldBe(value);
        return value;
    }

    private void RoundTrip<T>(T value, string turtle)
    {
        TermConvert.Supports(typeof(T)).ShouldBeTrue();
        bench.Decode(TermConvert.ToId(bench.Evaluator.Terms, value)).ShouldBe(bench.Decode(bench[turtle]));
        Read<T>(turtle).ShouldBe(value);
    }

    private void Refused<T>(params string[] terms)
    {
        foreach (TermId id in terms.Select(turtle => bench[turtle]))
        {
            string message = $"?x is {bench.Decode(id)}, which does not fit the type {typeof(T).Name}.";
            Should.Throw<InvalidCastException>(() => TermConvert.To<T>(bench.Evaluator.Terms, id, "x")).Message.ShouldBe(message);
            Should.Throw<InvalidCastException>(() => TermConvert.To<T>(bench.Decode(id), "x")).Message.ShouldBe(message);
        }
    }
}

using System.Globalization;
using System.Numerics;
using QueryCompiler.CompilerServices;
using QueryCompiler.Datatypes;

namespace QueryCompiler.Tests.Datatypes;

public class NumberTests
{
    // Every generated number is a whole multiple of 10^-Scale, and so is each product.
    private const int Scale = 120;

    private static readonly BigInteger One = BigInteger.Pow(10, Scale);

    private readonly Workbench bench = new();
    private readonly Random random = new(1);

    [Fact]
    public void Exact_arithmetic_agrees_with_big_integers_across_every_change_of_form()
    {
        using var turkish = new CultureScope("tr-TR");
        Evaluator evaluator = bench.Evaluator;
        for (int i = 0; i < 5_000; i++)
        {
            (string left, string right) = (RandomExact(), RandomExact());
            (Number a, Number b, BigInteger x, BigInteger y) = (bench.Number(left), bench.Number(right), Scaled(left), Scaled(right));
            string context = $"{left} and {right}";

            ValueOf(Arithmetic.Add(evaluator, a, b)).ShouldBe(x + y, context);
            ValueOf(Arithmetic.Subtract(evaluator, a, b)).ShouldBe(x - y, context);
            ValueOf(Arithmetic.Multiply(evaluator, a, b)).ShouldBe(x * y / One, context);
            ValueOf(Arithmetic.Floor(a)).ShouldBe(x - (((x % One) + One) % One), context);
            ValueOf(Arithmetic.Abs(a)).ShouldBe(BigInteger.Abs(x), context);
            Compare.Less(evaluator, a, b).IsTrue.ShouldBe(x < y, context);
            Compare.GreaterOrEqual(evaluator, bench[left], bench[right]).IsTrue.ShouldBe(x >= y, context);
            a.ToDouble().ShouldBe(double.Parse(left, CultureInfo.InvariantCulture), context);
            a.ToFloat().ShouldBe(float.Parse(left, CultureInfo.InvariantCulture), context);
            if (y.IsZero)
                continue;
            Number slow = Number.Exact(a.ToBigDecimal().Trimmed().Over(b.ToBigDecimal()), NumberKind.Decimal);
            bench.Show(Arithmetic.Divide(evaluator, a, b)).ShouldBe(bench.Show(slow), context);
            BigInteger quotient = x * One / y;
            BigInteger miss = BigInteger.Abs(ValueOf(Arithmetic.Divide(evaluator, a, b)) - quotient);
            (miss * BigInteger.Pow(10, 23)).ShouldBeLessThanOrEqualTo(BigInteger.Abs(quotient), context);
        }
    }

    [Fact]
    public void A_computed_number_has_the_id_of_its_canonical_form()
    {
        for (int i = 0; i < 5_000; i++)
        {
            Number number = bench.Number(RandomExact());
            string written = bench.Show(number);

            written.ShouldMatch(@"^-?(0|[1-9]\d*)(\.0|\.\d*[1-9])?$");
            number.ToTerm(bench.Evaluator).ShouldBe(bench[written]);
        }
    }

    [Fact]
    public void Floats_and_doubles_read_as_the_framework_reads_them_and_survive_writing()
    {
        for (int i = 0; i < 5_000; i++)
        {
            string text = $"{RandomExact()}e{random.Next(-20, 20) * (i % 10 == 0 ? 20 : 1)}";
            Number wide = bench.Number(text);
            Number narrow = bench.Number($"\"{text}\"^^xsd:float");

            wide.ToDouble().ShouldBe(double.Parse(text, CultureInfo.InvariantCulture), text);
            narrow.ToFloat().ShouldBe(float.Parse(text, CultureInfo.InvariantCulture), text);
            Number.Of(bench.Evaluator, wide.ToTerm(bench.Evaluator)).Units.ShouldBe(wide.Units, text);
            Number.Of(bench.Evaluator, narrow.ToTerm(bench.Evaluator)).Units.ShouldBe(narrow.Units, text);
        }
    }

    [Theory]
    [InlineData("integer", "", "+", "1.", "1e1", "1 ", "0x1", "١")]
    [InlineData("decimal", ".", "1..2", "1e1", "1,5", "INF", "--1")]
    [InlineData("double", "e1", "1e", "1e1.0", "1e+", "inf", "-NaN", "1f", "1e1e1")]
    [InlineData("unsignedLong", "-1", "18446744073709551616")]
    public void Ill_typed_numbers_have_no_value(string type, params string[] forms) =>
        forms.ShouldAllBe(form => !bench.Number($"\"{form}\"^^xsd:{type}").IsNumeric);

    [Fact]
    public void Squaring_again_and_again_ends_in_an_error()
    {
        foreach (string start in new[] { "7", "0.7" })
        {
            Number number = bench.Number(start);
            for (int i = 0; i < 40; i++)
                number = Arithmetic.Multiply(bench.Evaluator, number, number);

            number.IsError.ShouldBeTrue();
        }
    }

    private static BigInteger Scaled(string text)
    {
        string[] parts = text.Split('.');
        return BigInteger.Parse(parts[0] + (parts.Length > 1 ? parts[1] : "").PadRight(Scale, '0'), CultureInfo.InvariantCulture);
    }

    private BigInteger ValueOf(Number number) => Scaled(bench.Show(number));

    /// <summary>Digits near the powers of two at which a number changes form, with or without a point.</summary>
    private string RandomExact()
    {
        int[] edges = [0, 3, 10, 24, 31, 32, 53, 56, 59, 62, 63, 64, 100];
        BigInteger edge = BigInteger.One << edges[random.Next(edges.Length)];
        BigInteger size = random.Next(2) == 0 ? edge + random.Next(-1, 2) : edge * random.Next(1000) / 1000;
        int scale = random.Next(3) == 0 ? 0 : random.Next(random.Next(2) == 0 ? 7 : 22);
        string digits = size.ToString(CultureInfo.InvariantCulture).PadLeft(scale + 1, '0');
        return (random.Next(2) == 0 ? "-" : "") + (scale == 0 ? digits : digits.Insert(digits.Length - scale, "."));
    }
}

using System.Globalization;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;
using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

public sealed class InlineLiteralsTests
{
    private readonly TermTable terms = new();

    [Theory]
    [InlineData("boolean", "true false", "1 0 TRUE")]
    [InlineData("integer", "0 -1 576460752303423487 -576460752303423488", "007 +1 -0 - 1.0 576460752303423488 99999999999999999999")]
    [InlineData("decimal", "0 0.0 -0.5 1.50 72057594037.927935", "-0.0 .5 1. 01.5 +1.5 0.1234567 72057594037.927936 1e3 1.-5")]
    [InlineData("byte", "127 -128", "128 -129 01")]
    [InlineData("positiveInteger", "1 36028797018963967", "0 -1 36028797018963968")]
    [InlineData("date", "0001-01-01 2024-02-29 9999-12-31", "0000-01-01 2023-02-29 2024-1-1 2024-01-01Z 12024-01-01")]
    [InlineData(
        "dateTime",
        "0002-01-01T00:00:00+14:00 9998-12-31T23:59:59.999-14:00 2024-01-01T00:00:00 2024-01-01T00:00:00.10Z 2024-01-01T00:00:00+00:00",
        "2024-01-01T24:00:00 2024-01-01T00:00:00-00:00 2024-01-01T00:00:00. 2024-01-01T00:00:00.1234 2024-01-01T00:00:00+05:07")]
    public void Only_a_valid_form_that_comes_back_unchanged_is_inline(string datatype, string inline, string stored)
    {
        foreach (string text in $"{inline} {stored}".Split(' '))
        {
            TermId id = terms.Intern(Typed(text, datatype));
            id.IsInline.ShouldBe(inline.Split(' ').Contains(text), text);
            terms.Decode(id).ShouldBe(Typed(text, datatype));
            terms.View(id, new ByteBuffer()).ToTerm().ShouldBe(Typed(text, datatype));
        }
    }

    [Theory]
    [InlineData("decimal", "-120.050")]
    [InlineData("int", "-2147483648")]
    [InlineData("date", "2020-02-29")]
    [InlineData("dateTime", "2020-10-31T23:50:09.120-03:30")]
    public void No_misspelling_is_changed_on_its_way_through_an_id(string datatype, string valid)
    {
        var random = new Random(1);
        for (int i = 0; i < 3000; i++)
        {
            int place = random.Next(valid.Length);
            string text = valid.Remove(place, random.Next(2)).Insert(place, random.GetString("0123456789+-.:TZ", random.Next(3)));
            Assert.Equal(Typed(text, datatype), terms.Decode(terms.Intern(Typed(text, datatype))));
        }
    }

    [Fact]
    public void Ids_of_one_tag_sort_as_their_values_do()
    {
        var random = new Random(2);
        decimal[] values = [.. Enumerable.Range(0, 500).Select(_ => random.Next(-99_999, 99_999) / 1000m).Distinct().Order()];

        values.Select(value => terms.Intern(Typed(value.ToString(CultureInfo.InvariantCulture), "decimal")).Bits).ShouldBeInOrder();
        terms.Intern(Typed("2024-01-01T12:00:00+05:00", "dateTime")).Bits
            .ShouldBeLessThan(terms.Intern(Typed("2024-01-01T08:00:00Z", "dateTime")).Bits);
    }
}

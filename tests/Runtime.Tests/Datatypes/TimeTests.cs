using System.Text;
using System.Xml;
using QueryCompiler.CompilerServices;
using QueryCompiler.Datatypes;
using QueryCompiler.Terms;

namespace QueryCompiler.Tests.Datatypes;

public class TimeTests
{
    private readonly Workbench bench = new();
    private readonly Random random = new(3);

    [Fact]
    public void Arithmetic_on_instants_agrees_with_the_framework()
    {
        Evaluator evaluator = bench.Evaluator;
        for (int i = 0; i < 3_000; i++)
        {
            (DateTimeOffset start, DateTimeOffset end) = (RandomInstant(), RandomInstant());
            Number from = bench.Number($"\"{XmlConvert.ToString(start)}\"^^xsd:dateTime");
            Number to = bench.Number($"\"{XmlConvert.ToString(end)}\"^^xsd:dateTime");
            Number span = Arithmetic.Subtract(evaluator, to, from);
            int months = random.Next(100);

            bench.Show(span).ShouldBe(XmlConvert.ToString(end - start));
            bench.Show(Arithmetic.Add(evaluator, from, span)).ShouldBe(XmlConvert.ToString(end.ToOffset(start.Offset)));
            bench.Show(Arithmetic.Subtract(evaluator, from, bench.Number($"\"P{months}M\"^^xsd:duration")))
                .ShouldBe(XmlConvert.ToString(start.AddMonths(-months)));
            Compare.Less(evaluator, from.OtherTerm, to.OtherTerm).IsTrue.ShouldBe(start < end);
            Dates.Day(evaluator, from.OtherTerm).Units.ShouldBe(start.Day);
        }
    }

    [Fact]
    public void The_calendar_runs_on_without_a_gap_far_before_year_one()
    {
        for (int i = 0; i < 3_000; i++)
        {
            long year = i < 900 ? i - 450 : random.NextInt64(-Moment.MaxYear, Moment.MaxYear);
            bool isLeap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);

            (CivilCalendar.DayOf(year + 1, 1, 1) - CivilCalendar.DayOf(year, 1, 1)).ShouldBe(isLeap ? 366 : 365);
            CivilCalendar.DateOf(CivilCalendar.DayOf(year, 3, 1) - 1).ShouldBe((year, 2, isLeap ? 29 : 28));
        }
    }

    [Theory]
    [InlineData("Date", "2021-02-29", "02020-01-01", "202-01-01", "2020-1-01", "2020-01-01T", "2020-01-01+14:01", "+2020-01-01", "")]
    [InlineData("DateTime", "2020-01-01T24:00:01", "2020-01-01T00:00:60", "2020-01-01T00:00", "2020-01-01T00:00:00.", "2020-01-01")]
    [InlineData("GYear", "99999999999999999999999", "1000000000000", "2020-01", "2020z")]
    [InlineData("Duration", "P", "PT", "P1", "P1S", "PT1D", "P-1D", "PT1.S", "P1D1D", "1D", "P99999999999999999999999Y")]
    public void Ill_typed_times_have_no_value(string type, params string[] forms)
    {
        TermKind kind = Enum.Parse<TermKind>(type);
        foreach (byte[] form in forms.Select(Encoding.UTF8.GetBytes))
            (Moment.TryParse(form, kind, out _) || Duration.TryParse(form, kind, out _)).ShouldBeFalse(Encoding.UTF8.GetString(form));
    }

    private DateTimeOffset RandomInstant()
    {
        long ticks = random.NextInt64(new DateTime(20, 1, 1).Ticks, new DateTime(9990, 1, 1).Ticks);
        long unit = random.GetItems([1, TimeSpan.TicksPerMillisecond, TimeSpan.TicksPerSecond], 1)[0];
        return new(ticks / unit * unit, TimeSpan.FromMinutes(random.Next(-56, 57) * 15));
    }
}

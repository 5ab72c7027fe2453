using System.Globalization;

namespace QueryCompiler.Benchmarks;

/// <summary>
/// A made-up product catalogue, unlike a citation graph: 2,000 attribute predicates that are each used by one category, offers and
/// dimensions as blank nodes, RDF lists, and labels in four languages. Scale 1 is about a million triples, the same bytes every time.
/// </summary>
internal sealed class CatalogueData(TextWriter output)
{
    private const int Categories = 100, AttributesPerCategory = 20, Brands = 400, Shops = 150;

    private static readonly string[] Languages = ["en", "de", "fr", "ja"];
    private static readonly string[] Syllables = "ka mo ri tu len sa vo ne pi dor ul ba zet fi gra on".Split(' ');

    private readonly Random random = new(2026);
    private int blankNodes;

    public static void Write(string[] arguments)
    {
        using var output = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" };
        new CatalogueData(output).WriteAll((int)(20_000 * double.Parse(arguments.FirstOrDefault() ?? "1", CultureInfo.InvariantCulture)));
    }

    private static Iri Shop(string name) => new("http://example.org/shop/" + name);

    private void WriteAll(int products)
    {
        for (int i = 0; i < Categories; i++)
        {
            Label(Shop($"category{i}"));
            if (i > 0)
                Add(Shop($"category{i}"), "parent", Shop($"category{(i - 1) / 5}"));
        }

        for (int i = 0; i < Brands; i++)
            Label(Shop($"brand{i}"));
        for (int i = 0; i < Shops; i++)
            Add(Shop($"seller{i}"), "country", Shop($"country{Skewed(12)}"));
        for (int i = 0; i < products; i++)
            WriteProduct(Shop($"product{i}"), i, products);
    }

    private void WriteProduct(Iri product, int number, int products)
    {
        int category = number % 7 == 0 ? number / 7 % Categories : Skewed(Categories);
        output.WriteLine(new Triple(product, Rdf.Type, Shop("Product")));
        Add(product, "category", Shop($"category{category}"));
        Add(product, "brand", Shop($"brand{Skewed(Brands)}"));
        Add(product, "sku", $"SKU-{number:000000}");
        Label(product);
        for (int i = 0; i < AttributesPerCategory; i++)
        {
            Term value = (i % 4) switch
            {
                0 => random.Next(1000),
                1 => Words(1),
                2 => random.Next(2) == 0,
                _ => Math.Round(random.NextDouble() * 50, 2),
            };
            if (random.NextDouble() < 0.9 - 0.035 * i)
                Add(product, $"attribute{category * AttributesPerCategory + i}", value);
        }

        BlankNode size = Link(product, "dimensions");
        foreach (string side in new[] { "width", "height", "depth" })
            Add(size, side, 1 + random.Next(200));
        for (int offers = 1 + Skewed(7); offers > 0; offers--)
        {
            BlankNode offer = Link(product, "offer");
            Add(offer, "seller", Shop($"seller{Skewed(Shops)}"));
            Add(offer, "price", random.Next(100, 90_000) / 100m);
            Add(offer, "validUntil", new DateOnly(2026, 1, 1).AddDays(random.Next(730)));
            if (random.Next(3) == 0)
                Add(offer, "deliveryDays", 1 + random.Next(14));
        }

        Term cell = Link(product, "accessories");
        for (int left = 1 + random.Next(6); left > 0; left--)
        {
            Term next = left == 1 ? Rdf.Nil : new BlankNode($"b{++blankNodes}");
            output.WriteLine(new Triple(cell, Rdf.First, Shop($"product{random.Next(products)}")));
            output.WriteLine(new Triple(cell, Rdf.Rest, next));
            cell = next;
        }
    }

    private void Label(Iri subject)
    {
        foreach (string language in Languages.Where(language => language == "en" || random.Next(2) == 0))
            Add(subject, "label", new Literal(Words(3), language));
    }

    private BlankNode Link(Iri subject, string predicate)
    {
        var node = new BlankNode($"b{++blankNodes}");
        Add(subject, predicate, node);
        return node;
    }

    private void Add(Term subject, string predicate, Term value) => output.WriteLine(new Triple(subject, Shop(predicate), value));

    private int Skewed(int count) => (int)(Math.Pow(random.NextDouble(), 2) * count);

    private string Words(int count) =>
        string.Join(' ', Enumerable.Range(0, count).Select(_ => string.Concat(random.GetItems(Syllables, 3))));
}

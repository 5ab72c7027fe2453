using QueryCompiler;

using var store = new QuadStore();
store.Load(Path.Combine(AppContext.BaseDirectory, "people.ttl"));

foreach (Person person in People.AtLeast(store, minAge: 30))
    Console.WriteLine($"{person.Name} is {person.Age}");

internal record Person(string Name, int Age);

internal static partial class People
{
    [SparqlQuery("""
        PREFIX foaf: <http://xmlns.com/foaf/0.1/>
        SELECT ?name ?age WHERE { ?p foaf:name ?name ; foaf:age ?age FILTER (?age >= $minAge) }
        """)]
    public static partial IEnumerable<Person> AtLeast(QuadStore store, int minAge);
}

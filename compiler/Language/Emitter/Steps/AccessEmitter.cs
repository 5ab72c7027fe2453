using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Language.Emitter;

/// <summary>Writes the steps that read the dataset.</summary>
internal static class AccessEmitter
{
    private static readonly string[] Places = ["Subject", "Predicate", "Object"];

    public static void Emit(Site site, Step step, Continuation then)
    {
        switch (step)
        {
            case Scan scan:
                InRange(site, Index(site, scan.Index), scan.Lowest, scan.Highest, (inner, pairs) => Scan(inner, scan, pairs, then));
                break;
            case EachKey keys:
                string index = Index(site, keys.Index);
                index = index.Contains('(') ? site.Let("PairIndex", "index", index).Name : index;
                InRange(site, index, keys.Lowest, keys.Highest, (inner, pairs) => EachKey(inner, keys, index, pairs, then));
                break;
            case Probe probe:
                Values(site, Find(site, probe.Index, probe.Key), probe.Value, probe.Use, then);
                break;
            case Intersect intersect:
                Values(site, Intersection(site, intersect), intersect.Value, intersect.Use, then);
                break;
            case Check check:
                string contains = Contains(site, check);
                site.Guard(contains, "!" + contains, then);
                break;
            case CheckGraph check:
                string exists = $"Dataset.HasGraph({site[check.Graph]})";
                site.Guard(exists, "!" + exists, then);
                break;
            case EachPredicate each:
                string predicates = site.Class.Field("PredicateSite", "predicates", "Dataset.Predicates()");
                string graph = Graph(site, each.Graph);
                string found = each.Subject is not null ? $"OfSubject({graph}, {site[each.Subject]})"
                    : each.Object is not null ? $"OfObject({graph}, {site[each.Object]})"
                    : $"All({graph})";
                site.ForEach(each.Predicate, site.Shared($"{predicates}.{found}"), then);
                break;
            case EachGraph { Holding: { } triple } each:
                string graphs = site.Class.Field("GraphSite", "graphs", "Dataset.Graphs()");
                string holding = $"{graphs}.Holding({site[triple.Subject]}, {site[triple.Predicate]}, {site[triple.Object]})";
                site.ForEach(each.Graph, site.Shared(holding), then);
                break;
            case EachGraph each:
                site.ForEach(each.Graph, site.Shared("Dataset.GraphNames"), then);
                break;
            case EachQuoted each:
                string quoted = site.Class.Field("QuotedSite", "quoted", "Dataset.Quoted()");
                site.ForEach(each.Triple, site.Shared($"{quoted}.With{Places[each.Place]}({site[each.Term]})"), then);
                break;
            case Unquote unquote:
                Unquote(site, unquote, then);
                break;
            default:
                throw new InvalidOperationException($"No code for {step.GetType().Name}.");
        }
    }

    /// <summary>The C# for the values of a key.</summary>
    public static string Find(Site site, Access index, Node key) =>
        site.KnownRun is var (knownIndex, knownKey, values) && ReferenceEquals(knownIndex, index) && knownKey == key
            ? values.In(site.Code)
            : $"{Index(site, index)}.Find({site[key]})";

    public static string Contains(Site site, Check check) => $"{Index(site, check.Index)}.Contains({site[check.Key]}, {site[check.Value]})";

    /// <summary>An index that is the same for the whole run is opened by the constructor; any other, for each row.</summary>
    public static string Index(Site site, Access access)
    {
        string order = access.BySubject ? "Subject" : "Object", hint = $"{site.Emission.Hint(access.Predicate)} by {order}";
        if (ChangesByRow(site, access.Graph) || ChangesByRow(site, access.Predicate))
        {
            string opener = site.Class.Field("IndexSite", hint, $"Dataset.{order}Site()");
            return $"{opener}.Open({Graph(site, access.Graph)}, {site[access.Predicate]})";
        }

        string graph = access.Graph is null or AnyNamedGraph or Variable ? Graph(site, access.Graph) : site.Emission.Fetch(access.Graph);
        string predicate = access.Predicate is Variable ? site[access.Predicate] : site.Emission.Fetch(access.Predicate);
        return site.Class.Field(
            "PairIndex", hint, $"Dataset.By{order}({graph}, {predicate})", comment: site.Emission.Printer?.Print(access.Predicate));
    }

    private static bool ChangesByRow(Site site, Node? node) => node is Variable slot && !site.Emission.Parameters.ContainsKey(slot);

    private static string Graph(Site site, Node? graph) => graph switch
    {
        null => "DatasetView.DefaultGraph",
        AnyNamedGraph => "DatasetView.AnyNamedGraph",
        _ => site[graph],
    };

    private static void InRange(Site site, string index, Node? lowest, Node? highest, Action<Site, string> read)
    {
        if (lowest is null && highest is null)
        {
            read(site, $"{index}.Scan()");
            return;
        }

        string parts = $"KeyRange.Parts(evaluator, {index}.Scan(), {site[lowest]}, {site[highest]})", part = site.Class.Names.Value("part");
        site.Repeat(() => $"foreach (Pairs {part} in {parts})", [], inner => read(inner with { Drives = site.Drives }, part));
    }

    private static void Scan(Site site, Scan scan, string pairs, Continuation then)
    {
        if (scan.Use != Matches.Each)
        {
            Summarize(site, pairs, scan.Use, then);
            return;
        }

        Local key = site.NewSlot(scan.Key), value = site.NewSlot(scan.Value);
        string rows = site.Shared(pairs);
        if (scan.ValueLimits is var (lowest, highest) and not (null, null))
            rows = $"{site.Class.Field("Sieve", "sieve", "new Sieve(this)")}.Of({rows}, {site[lowest]}, {site[highest]})";
        site.Repeat(() => $"foreach (({Declared(key)}, {Declared(value)}) in {rows})", [key, value], then);
    }

    private static void EachKey(Site site, EachKey keys, string index, string pairs, Continuation then)
    {
        Local key = site.NewSlot(keys.Key), values = site.Class.Local("Run", "values", site.Code);
        string runs = $"new KeyRuns({index}, {(site.Drives ? $"ShareKeys({pairs})" : pairs)})";
        site.Repeat(
            () => $"foreach (({Declared(key)}, {Declared(values)}) in {runs})",
            [key, values],
            inner => then(inner with { KnownRun = (keys.Index, keys.Key, values) }));
    }

    private static string Declared(Local local) => local.IsUsed ? $"{local.Type} {local.Name}" : "_";

    private static void Values(Site site, string run, Variable slot, Matches use, Continuation then)
    {
        if (use == Matches.Each)
            site.ForEach(slot, site.Shared(run), then);
        else
            Summarize(site, run, use, then);
    }

    /// <summary>Passes on one row in the place of a loop over matches that nothing reads.</summary>
    private static void Summarize(Site site, string matches, Matches use, Continuation then)
    {
        if (use == Matches.Any)
        {
            site.Guard($"{matches}.Count != 0", $"{matches}.Count == 0", then);
            return;
        }

        Local? summands = use == Matches.Sum ? site.Let("Summands", "summands", $"ToSum({site.Shared(matches)})") : null;
        Site weighed = site.Times($"{summands?.Name ?? site.Shared(matches)}.Count") with { Summands = summands };
        weighed.Guard($"{weighed.Weight!.Name} != 0", $"{weighed.Weight.Name} == 0", then);
    }

    public static string Intersection(Site site, Intersect intersect) => intersect.Runs
        .Select(run => Find(site, run.Index, run.Key))
        .Aggregate((left, right) => $"{site.Class.Field("Intersection", "common", "new Intersection(Dataset)")}.Of({left}, {right})");

    private static void Unquote(Site site, Unquote unquote, Continuation then)
    {
        string triple = site[unquote.Triple];
        Local[] parts = [site.NewSlot(unquote.Subject), site.NewSlot(unquote.Predicate), site.NewSlot(unquote.Object)];
        string split = $"TrySplit({triple}, {string.Join(", ", parts.Select(part => $"out TermId {part.Name}"))})";
        site.Guard(split, "!" + split, inner =>
        {
            foreach (Local part in parts)
                part.Publish();
            then(inner);
        });
    }
}

import org.apache.jena.query.*;
import org.apache.jena.rdfconnection.*;
import org.apache.jena.sparql.engine.http.QueryExceptionHTTP;
import org.apache.jena.sparql.exec.http.QueryExecutionHTTP;

/** Uses a server through Jena's client with its default settings, and prints what it gets. */
public class JenaClient {
    public static void main(String[] arguments) {
        String server = arguments[0];
        var remote = RDFConnectionRemote.service(server).queryEndpoint("sparql").updateEndpoint("update").gspEndpoint("graphs");
        try (RDFConnection connection = remote.build()) {
            connection.update("INSERT DATA { <urn:x:s> <urn:x:p> 'a+\u00e9'@fr }");
            connection.querySelect("SELECT ?o { ?s ?p ?o }", row -> print("select", row.get("o")));
            print("ask", connection.queryAsk("ASK { ?s ?p 'a+\u00e9'@fr }"));
            print("construct", connection.queryConstruct("CONSTRUCT WHERE { ?s ?p ?o }").size());
            print("describe", connection.queryDescribe("DESCRIBE <urn:x:s>").size());

            connection.put("http://example.org/g#1", connection.fetch());
            connection.load("http://example.org/h", connection.fetch("http://example.org/g#1"));
            connection.delete("http://example.org/g#1");
            print("dataset", connection.fetchDataset().listNames().next());
            try (QueryExecution quads = connection.query("CONSTRUCT { GRAPH <urn:x:out> { ?s ?p ?o } } { ?s ?p ?o }")) {
                print("quads", quads.execConstructDataset().listNames().next());
            }
            try (QueryExecution objects = connection.query("JSON { \"s\": ?s } WHERE { ?s ?p ?o }")) {
                print("json", objects.execJson().get(0).getAsObject().getString("s"));
            }
        }

        try (QueryExecution bad = QueryExecutionHTTP.service(server + "/sparql").queryString("SELECT {").build()) {
            bad.execSelect();
        } catch (QueryExceptionHTTP error) {
            print("refused", error.getStatusCode());
        }
    }

    private static void print(String what, Object value) {
        System.out.println(what + " " + value);
    }
}

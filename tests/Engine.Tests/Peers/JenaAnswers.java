import java.io.OutputStream;
import java.nio.file.*;
import java.util.Arrays;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.query.*;
import org.apache.jena.riot.*;

/** Answers queries with Jena. Arguments: DATA QUERY... Each answer is written beside its query, as .srj, .nq or .json. */
public class JenaAnswers {
    public static void main(String[] args) throws Exception {
        Dataset data = DatasetFactory.create();
        try (var files = Files.walk(Path.of(args[0]))) {
            files.filter(file -> file.toString().matches(".*\\.(ttl|nt|nq)")).forEach(file -> RDFDataMgr.read(data, file.toString()));
        }
        for (String file : Arrays.copyOfRange(args, 1, args.length)) {
            Query query = QueryFactory.create(Files.readString(Path.of(file)), Syntax.syntaxARQ);
            String extension = query.isSelectType() ? ".srj" : query.isJsonType() ? ".json" : ".nq";
            try (QueryExecution execution = QueryExecution.dataset(datasetOf(query, data)).query(query).build();
                 OutputStream out = Files.newOutputStream(Path.of(file + extension))) {
                if (query.isSelectType()) ResultSetFormatter.outputAsJSON(out, execution.execSelect());
                else if (query.isJsonType()) JSON.write(out, execution.execJson());
                else RDFDataMgr.write(out, execution.execConstructDataset(), Lang.NQUADS);
            }
        }
    }

    /** Copies the graphs of FROM into one. Jena's own view of them asks each graph for each lookup, which is far too slow. */
    static Dataset datasetOf(Query query, Dataset data) {
        if (query.getGraphURIs().isEmpty()) return data;
        Dataset merge = DatasetFactory.create();
        query.getGraphURIs().forEach(name -> merge.getDefaultModel().add(data.getNamedModel(name)));
        query.getGraphURIs().clear();
        return merge;
    }
}

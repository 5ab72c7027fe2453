// A result as a table. It keeps the lines as they came, and makes elements of one page at a time.
import { element, prefixesOf, renderTerm, splitQuad, visible } from "./terms.js";

export const pageSize = 100;

const resultFormats = { csv: "CSV", tsv: "TSV", srj: "JSON", srx: "XML" };
const rdfFormats = { trig: "TriG", nq: "N-Quads", ttl: "Turtle", nt: "N-Triples", rdf: "RDF/XML" };

/** Returns the columns, the rows, how a row becomes cells, and the formats in which the whole result can be downloaded. */
export function toTable({ kind, lines }, query) {
  const prefixes = prefixesOf(query);
  const render = terms => terms.map(term => renderTerm(term, prefixes));
  if (kind === "objects") {
    const rows = lines.map(line => line.trim().replace(/^\[|[,\]]$/g, "")).filter(line => line);
    return { columns: ["object"], rows, cellsOf: line => [[visible(line)]], formats: { json: "JSON" } };
  }

  if (kind === "quads") {
    const columns = ["subject", "predicate", "object", "graph"];
    return { columns, rows: lines, cellsOf: line => render(splitQuad(line)), formats: rdfFormats };
  }

  const columns = lines[0] === "?_askResult" ? ["answer"] : (lines[0] ?? "").split("\t");
  return { columns, rows: lines.slice(1), cellsOf: line => render(line.split("\t")), formats: resultFormats };
}

export function renderPage({ columns, rows, cellsOf }, first) {
  const body = rows.slice(first, first + pageSize).map((line, offset) => {
    const cells = cellsOf(line);
    const number = element("th", "", (first + offset + 1).toLocaleString("en"));
    return element("tr", "", number, ...columns.map((_, column) => element("td", "", ...cells[column] ?? [])));
  });
  const head = element("tr", "", ...["#", ...columns].map(name => element("th", "", name)));
  return element("table", "", element("thead", "", head), element("tbody", "", ...body));
}

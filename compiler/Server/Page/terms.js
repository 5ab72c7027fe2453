// Turns terms in Turtle syntax into elements. Data only ever becomes text nodes: never markup, an attribute or a link.

// A longer text is cut short, since laying it out would stall the page.
const maxShown = 2000;

const escapes = { t: "\t", b: "\b", n: "\n", r: "\r", f: "\f" };
const token = /<<\(?|\)?>>|<[^>]*>|"[^"\\]*(?:\\.[^"\\]*)*"(?:\^\^<[^>]*>|@[\w-]+)?|\S+/g;

export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

/** Text as it is shown. Control characters and overrides of the writing direction would hide or disguise it, so they are spelled out. */
export function visible(text) {
  const shown = text.length > maxShown ? `${text.slice(0, maxShown)}…` : text;
  const spell = character => `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return shown.replace(/[\0-\x08\x0B-\x1F\x7F-\x9F\u202A-\u202E\u2066-\u2069]/g, spell);
}

/** The prefixes that a query declares, as pairs of a name and an IRI, the longest IRI first. */
export function prefixesOf(query) {
  const declared = [...query.matchAll(/\bprefix\s+([\w.-]*:)\s*<([^<>\s]+)>/gi)].map(([, name, iri]) => [name, iri]);
  return [...new Map([["xsd:", "http://www.w3.org/2001/XMLSchema#"], ...declared])].sort((a, b) => b[1].length - a[1].length);
}

/** The terms of a line of N-Quads. A triple term stays one. */
export function splitQuad(line) {
  const terms = [];
  let depth = 0;
  for (const part of line.replace(/ \.$/, "").match(token)) {
    terms.push(depth > 0 ? `${terms.pop()} ${part}` : part);
    depth += part.startsWith("<<") ? 1 : /^\)?>>$/.test(part) ? -1 : 0;
  }

  return terms;
}

export const renderTerm = (text, prefixes) =>
  (text.match(token) ?? []).flatMap((part, index) => [index > 0 ? " " : "", ...renderToken(part, prefixes, text.startsWith("<<"))]);

function renderToken(text, prefixes, isInTriple) {
  if (/^(<<|\)?>>|_:)/.test(text)) return [element("span", "blank", visible(text))];
  if (text.startsWith("<")) return [element("span", "iri", shorten(text, prefixes))];
  if (!text.startsWith('"')) return [element("span", "value", visible(text))];

  const end = text.lastIndexOf('"');
  const [lexical, suffix] = [visible(decode(text.slice(1, end))), text.slice(end + 1)];
  const literal = element("bdi", "literal", isInTriple ? `"${lexical}"` : lexical);
  return suffix ? [literal, element("span", "suffix", suffix.startsWith("@") ? suffix : shorten(suffix.slice(2), prefixes))] : [literal];
}

function shorten(bracketed, prefixes) {
  const iri = decode(bracketed.slice(1, -1));
  const prefix = prefixes.find(([, start]) => iri.startsWith(start) && !/[/#]/.test(iri.slice(start.length)));
  return visible(prefix ? prefix[0] + iri.slice(prefix[1].length) : `<${iri}>`);
}

const decode = text => text.replace(/\\(?:u(\w{4})|U(\w{8})|(.))/g, (_, short, long, letter) =>
  letter ? escapes[letter] ?? letter : String.fromCodePoint(parseInt(short ?? long, 16)));

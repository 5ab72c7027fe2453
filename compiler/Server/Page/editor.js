// The editor of the request, and the read-only views of the plan and the C#.
import {
  EditorState, EditorView, HighlightStyle, StreamLanguage, bracketMatching, closeBrackets, csharp, defaultKeymap, history, historyKeymap,
  keymap, lineNumbers, setDiagnostics, sparql, syntaxHighlighting, tags,
} from "./codemirror.js";

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.standard(tags.variableName)], color: "var(--keyword)" },
  { tag: [tags.local(tags.variableName), tags.typeName], color: "var(--variable)" },
  { tag: tags.atom, color: "var(--iri)" },
  { tag: tags.string, color: "var(--string)" },
  { tag: [tags.number, tags.meta], color: "var(--number)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
]);

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "inherit", lineHeight: "1.55" },
  ".cm-content": { padding: "0.6rem 0", caretColor: "var(--text)" },
  ".cm-gutters": { border: "none", padding: "0 0.5rem", background: "var(--card)", color: "var(--muted)" },
  ".cm-tooltip": { border: "1px solid var(--line)", background: "var(--shade)" },
  ".cm-lintRange-error": { backgroundColor: "color-mix(in srgb, var(--error) 16%, transparent)" },
});

// In a shadow root the library styles itself without a <style> element, which the content security policy would refuse.
function createView(host, label, doc, extensions) {
  const root = host.attachShadow({ mode: "open" });
  const common = [theme, lineNumbers(), syntaxHighlighting(colours), EditorView.contentAttributes.of({ "aria-label": label })];
  return new EditorView({ root, parent: root, doc, extensions: [common, extensions] });
}

export function createEditor(host, text, onChange) {
  const view = createView(host, "SPARQL query or update", text, [
    StreamLanguage.define(sparql),
    history(),
    bracketMatching(),
    closeBrackets(),

    // Ctrl+Enter is the page's. Tab is left alone, so that the keyboard can leave the editor.
    keymap.of([...defaultKeymap.filter(binding => binding.key !== "Mod-Enter"), ...historyKeymap]),
    EditorView.updateListener.of(update => update.docChanged && onChange(update.state.doc.toString())),
  ]);

  return {
    text: () => view.state.doc.toString(),
    focus: () => view.focus(),
    clearError: () => view.dispatch(setDiagnostics(view.state, [])),

    /** Underlines the word at a place, which is counted from 1. */
    markError(line, column, message) {
      const { from: start, to: end } = view.state.doc.line(Math.min(line, view.state.doc.lines));
      const from = Math.min(start + column - 1, end);
      const to = from + view.state.sliceDoc(from, end).search(/\s|$/);
      view.dispatch(setDiagnostics(view.state, [{ from, to, severity: "error", message }]), { effects: EditorView.scrollIntoView(from) });
    },
  };
}

/** Returns the function that sets the view's text. */
export function createViewer(host, label, { isCSharp = false } = {}) {
  const view = createView(host, label, "", [EditorState.readOnly.of(true), isCSharp ? StreamLanguage.define(csharp) : []]);
  return text => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

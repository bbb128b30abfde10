// The editor: a transparent text area over the highlighted source, which is translated anew after each pause.

const editor = element("textarea");
const pause = 250; // milliseconds
let timer, request;

function startEditor() {
  Object.assign(editor, { id: "editor", spellcheck: false, autocapitalize: "off", ariaLabel: "C++ source" });
  $("#source .sheet").append(editor);
  source.box.removeAttribute("tabindex");
  source.box.removeAttribute("aria-label");
  for (const control of $$(".editing")) control.hidden = false;
  $("#example").append(...data.examples.map(example => element("option", "", example.name)));
  $("#example").addEventListener("change", openExample);
  $("#model").addEventListener("change", () => translate());
  editor.addEventListener("input", edited);
  editor.addEventListener("beforeinput", keepIndentation);
  editor.addEventListener("scroll", () => editor.scrollTo(0, 0)); // the pane scrolls instead
  for (const type of ["keyup", "click"]) editor.addEventListener(type, () => pointAtSource(caretLine()));
  openExample();
}

const caretLine = () => editor.value.slice(0, editor.selectionStart).split("\n").length - 1;

function openExample() {
  editor.value = data.examples[$("#example").selectedIndex].source;
  shown.className = null;
  source.show(editor.value);
  source.box.scrollTo(0, 0);
  translate(scrollToProgram);
}

function edited() {
  origins = []; // they are those of the old text
  source.show(editor.value);
  request?.abort();
  clearTimeout(timer);
  timer = setTimeout(translate, pause);
  $("#status").textContent = "translating…";
}

function keepIndentation(event) {
  if (event.inputType !== "insertLineBreak") return;
  const line = editor.value.slice(0, editor.selectionStart).split("\n").at(-1);
  // Unlike setting the value, this can be undone.
  if (document.execCommand("insertText", false, "\n" + line.match(/^[ \t]*/)[0])) event.preventDefault();
}

async function translate(then) {
  clearTimeout(timer);
  request?.abort();
  const mine = request = new AbortController();
  $("#status").textContent = "translating…";
  const answer = await ask(mine.signal);
  if (mine.signal.aborted) return;
  document.body.classList.toggle("stale", !answer.view);
  $("#status").textContent = answer.view ? "translated" : "not translated";
  source.show(editor.value);
  markProblems(answer.diagnostics);
  if (!answer.view) return;
  showView(answer.view);
  if (then) then();
  else if (document.activeElement === editor) pointAtSource(caretLine());
}

// ask returns the server's answer. A failure to get one becomes a diagnostic.
async function ask(signal) {
  const failure = message => ({ diagnostics: [{ severity: "error", message, line: 0 }] });
  try {
    const body = JSON.stringify({ source: editor.value, layout: $("#model").value });
    const response = await fetch("translate", { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
    return response.ok ? await response.json() : failure((await response.text()).trim());
  } catch {
    return failure("the server does not answer; is 'unplus serve' still running?");
  }
}

function markProblems(diagnostics) {
  const ranges = [];
  $("#problems").replaceChildren(...diagnostics.map(d => {
    const line = source.lines[d.line - 1], item = element("li");
    const button = element("button", d.severity, `${line ? `${d.line}:${d.column}: ` : ""}${d.severity}: ${d.message}`);
    item.append(button);
    if (!line) return item;
    const start = [...line.textContent].slice(0, d.column - 1).join("").length;
    button.addEventListener("click", () => moveCaret(d.line - 1, start));
    if (d.severity !== "note" && !line.dataset.message) {
      line.classList.add("faulty");
      line.dataset.message = d.message;
      ranges.push(wordAt(line, start));
    }
    return item;
  }));
  CSS.highlights?.set("fault", new Highlight(...ranges));
}

// wordAt returns the range of the word or the character at an offset of a line.
function wordAt(line, offset) {
  const range = new Range(), walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  offset = Math.min(offset, line.textContent.length - 1);
  for (let node; (node = walker.nextNode()); offset -= node.length) {
    if (offset >= node.length) continue;
    range.setStart(node, offset);
    range.setEnd(node, offset + node.data.slice(offset).match(/^\w+|^[^]/u)[0].length);
    break;
  }
  return range;
}

function moveCaret(line, offset) {
  const at = editor.value.split("\n").slice(0, line).reduce((sum, text) => sum + text.length + 1, offset);
  editor.setSelectionRange(at, at);
  editor.focus({ preventScroll: true });
  source.reveal([line]);
}

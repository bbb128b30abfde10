// The two listings: highlighting, and lighting up the lines that belong together.
"use strict";

const $ = (selector, root = document) => root.querySelector(selector);
const $$ = (selector, root = document) => [...root.querySelectorAll(selector)];

function element(tag, className, text) {
  const e = document.createElement(tag);
  if (className) e.className = className;
  if (text) e.textContent = text;
  return e;
}

const keywords = new Set(`alignas alignof auto bool break case catch char char8_t char16_t char32_t class concept const
  const_cast consteval constexpr constinit continue decltype default delete do double dynamic_cast else enum explicit extern
  false final float for friend goto if inline int long mutable namespace new noexcept nullptr operator override private
  protected public reinterpret_cast requires return short signed sizeof static static_assert static_cast struct switch
  template this throw true try typedef typeid typename union unsigned using virtual void volatile wchar_t while
  _Alignas _Alignof _Bool _Noreturn _Static_assert _Thread_local`.split(/\s+/));

const tokens = new RegExp([
  /(?<comment>\/\/.*|\/\*[^]*?(?:\*\/|$(?![^])))/,
  /(?<directive>^[ \t]*#[ \t]*\w+(?:[ \t]*<.*?>)?)/,
  /(?<literal>(?:u8|[uUL])?R"(?<fence>[^(\s]{0,16})\([^]*?\)\k<fence>"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\.?\d[\w.']*)/,
  /(?<word>[A-Za-z_]\w*)/,
].map(r => r.source).join("|"), "gm");

// highlight returns an element for each line of C or C++.
function highlight(text) {
  const lines = [element("div")];
  const add = (piece, kind) => piece.split("\n").forEach((part, i) => {
    if (i > 0) lines.push(element("div"));
    if (part) lines.at(-1).append(kind ? element("span", kind, part) : part);
  });
  let done = 0;
  for (const match of text.matchAll(tokens)) {
    const end = match.index + match[0].length;
    let kind = ["comment", "directive", "literal"].find(name => match.groups[name]);
    if (!kind) kind = keywords.has(match[0]) ? "keyword" : text[end] === "(" ? "call" : "";
    if (!kind) continue;
    add(text.slice(done, match.index));
    add(match[0], kind);
    done = end;
  }
  add(text.slice(done));
  return lines;
}

// Listing is one pane of code. It calls onPoint with the line that the mouse or the keyboard has chosen.
class Listing {
  lines = [];
  lit = [];
  here = -1;

  constructor(box, onPoint) {
    this.box = box;
    box.addEventListener("mousemove", event => {
      const under = document.elementsFromPoint(event.clientX, event.clientY); // the editor lies over the lines
      const line = this.lines.indexOf(under.find(e => e.matches(".lines > div")));
      if (this.lines[line] && line !== this.here) onPoint(line);
    });
    box.addEventListener("keydown", event => {
      const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15, Home: -Infinity, End: Infinity }[event.key];
      if (!step || event.target !== box || this.lines.length === 0) return;
      event.preventDefault();
      const from = this.here >= 0 ? this.here : this.lit[0] ?? -1;
      const line = Math.max(0, Math.min(this.lines.length - 1, from + step));
      onPoint(line);
      this.reveal([line]);
    });
  }

  show(text) {
    this.lines = highlight(text);
    this.lit = [];
    this.here = -1;
    const all = document.createDocumentFragment();
    for (const line of this.lines) all.append(line);
    $(".lines", this.box).replaceChildren(all);
  }

  light(numbers, here = -1) {
    for (const n of this.lit) this.lines[n].classList.remove("lit", "here");
    this.lit = numbers.filter(n => this.lines[n]);
    this.here = here;
    for (const n of this.lit) this.lines[n].classList.add("lit");
    this.lines[here]?.classList.add("here");
  }

  // reveal scrolls the pane, and not the page, to the first of some lines unless one of them is in sight.
  reveal(numbers) {
    const lines = numbers.map(n => this.lines[n]).filter(Boolean);
    const top = this.box.scrollTop, height = this.box.clientHeight;
    if (lines.length === 0 || lines.some(l => l.offsetTop >= top && l.offsetTop + l.offsetHeight <= top + height)) return;
    this.box.scrollTop = lines[0].offsetTop - height / 4;
  }
}

// origins has the line of C++ for each line of C, or -1.
let origins = [];

const linesFrom = origin => origins.flatMap((from, line) => from === origin ? [line] : []);

function pointAtSource(line) {
  source.light([line], line);
  output.light(linesFrom(line));
  output.reveal(output.lit);
}

function pointAtOutput(line) {
  const origin = origins[line] ?? -1;
  output.light(origin < 0 ? [line] : linesFrom(origin), line);
  source.light([origin]);
  source.reveal(source.lit);
}

const source = new Listing($("#source"), pointAtSource);
const output = new Listing($("#output"), pointAtOutput);

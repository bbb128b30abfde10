// The rest of the page: the choice of a class, the steps with their arrows, and the theme.

const data = JSON.parse($("#data").textContent);

// What is shown. The class and the step outlive a new translation.
const shown = { view: null, className: null, step: 0 };

function showView(view) {
  shown.view = view;
  origins = view.origins;
  output.show(view.c.replace(/\n$/, ""));
  const choice = $("#class");
  choice.replaceChildren(...view.classes.map(c => element("option", "", c.name)));
  choice.disabled = view.classes.length === 0;
  const kept = view.classes.findIndex(c => c.name === shown.className);
  choice.selectedIndex = kept < 0 ? view.first : kept;
  showClass();
}

// scrollToProgram passes over the runtime and the library.
function scrollToProgram() {
  const line = output.lines[Math.max(0, origins.findIndex(origin => origin >= 0) - 4)];
  output.box.scrollTop = line.offsetTop;
}

function showClass() {
  const c = shown.view.classes[$("#class").selectedIndex];
  if (c && c.name !== shown.className) Object.assign(shown, { className: c.name, step: 0 });
  $("#details").innerHTML = (c ? c.html : "<p class=lead>This program defines no class.</p>") + shown.view.members;
  for (const svg of $$("#details svg")) svg.style.setProperty("--width", svg.getAttribute("width"));
  for (const link of $$("nav a")) link.hidden = !$(link.getAttribute("href"));
  for (const name of $$("code.c")) linkToDefinition(name);
  $$(".comparisons button").forEach((button, i) => button.addEventListener("click", () => showComparison(i)));
  showComparison(0);
  if (!$("#steps")) return;
  $$(".stepper .choices button").forEach((button, i) => button.addEventListener("click", () => showStep(i)));
  $("#previous").addEventListener("click", () => showStep(shown.step - 1));
  $("#next").addEventListener("click", () => showStep(shown.step + 1));
  showStep(shown.step);
}

const definitionOf = name => Object.hasOwn(shown.view.definitions, name) ? shown.view.definitions[name] : null;

function linkToDefinition(name) {
  const extent = definitionOf(name.textContent);
  if (!extent || name.closest(".unseen")) return;
  const follow = () => {
    const [first, last] = extent;
    pointAtOutput(first);
    output.light(Array.from({ length: last - first + 1 }, (_, i) => first + i), first);
    output.reveal([first]);
    $("#code").scrollIntoView();
    output.box.focus({ preventScroll: true });
  };
  name.setAttribute("role", "link");
  name.tabIndex = 0;
  name.addEventListener("click", follow);
  name.addEventListener("keydown", event => event.key === "Enter" && follow());
}

// choose shows one of some panels, and presses its button.
function choose(buttons, panels, chosen) {
  buttons.forEach((button, i) => button.setAttribute("aria-pressed", i === chosen));
  panels.forEach((panel, i) => panel.hidden = i !== chosen);
}

function showComparison(i) {
  choose($$(".comparisons button"), $$(".comparisons figure"), i);
}

function showStep(wanted) {
  const steps = $$(".step");
  shown.step = Math.max(0, Math.min(steps.length - 1, wanted));
  choose($$(".stepper .choices button"), steps, shown.step);
  $("#previous").setAttribute("aria-disabled", shown.step === 0);
  $("#next").setAttribute("aria-disabled", shown.step === steps.length - 1);

  const step = steps[shown.step], states = step.dataset.states.split(" ");
  for (const part of $$(".stage .part")) part.setAttribute("class", "part " + states[part.dataset.sub]);
  const targets = new Map(step.dataset.targets.split(" ").map(pair => pair.split(":")));
  for (const target of $$(".target")) target.classList.remove("current");
  for (const arrow of $$(".arrow")) {
    const target = $(`.target[data-vtable="${targets.get(arrow.dataset.vptr)}"]`);
    target?.classList.add("current");
    arrow.classList.toggle("unset", !target);
    moveArrow(arrow, Number(target ? target.dataset.y : arrow.dataset.y1));
  }
  quoteFunction(step);
}

// quoteFunction adds the C of a step's constructor or destructor to it.
function quoteFunction(step) {
  const extent = definitionOf(step.dataset.function);
  if (!extent || $(".excerpt", step)) return;
  const excerpt = element("div", "excerpt");
  excerpt.append(...highlight(shown.view.c.split("\n").slice(extent[0], extent[1] + 1).join("\n")));
  step.append(excerpt);
}

// moveArrow lets the point of an arrow glide to the height y.
function moveArrow(arrow, y) {
  const [x1, y1, x2] = [arrow.dataset.x1, arrow.dataset.y1, arrow.dataset.x2].map(Number);
  const [shaft, point] = arrow.children, middle = (x1 + x2 - 10) / 2;
  const from = Number(arrow.dataset.y2 ?? y), began = performance.now();
  const duration = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 400;
  const draw = () => {
    const t = duration ? Math.min(1, (performance.now() - began) / duration) : 1;
    const y2 = from + (y - from) * t * t * (3 - 2 * t);
    arrow.dataset.y2 = y2;
    shaft.setAttribute("d", `M${x1} ${y1}C${middle} ${y1} ${middle} ${y2} ${x2 - 10} ${y2}`);
    point.setAttribute("d", `M${x2} ${y2}l-11 -5.5v11z`);
    if (t < 1 && from !== y) arrow.frame = requestAnimationFrame(draw);
  };
  cancelAnimationFrame(arrow.frame);
  draw();
}

document.addEventListener("keydown", event => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!step || modified || !$("#steps") || event.target.closest("select, .listing, .scroll")) return;
  event.preventDefault();
  showStep(shown.step + step);
});

$("#class").addEventListener("change", showClass);

$("#theme").addEventListener("click", () => {
  const root = document.documentElement.dataset;
  const dark = root.theme ? root.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.theme = dark ? "light" : "dark";
});

function showReport() {
  $("#subject").textContent = `${data.file}, ${data.layout} layout`;
  source.show(data.view.source.replace(/\n$/, ""));
  showView(data.view);
  scrollToProgram();
}

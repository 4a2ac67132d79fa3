// The state lives here and in localStorage. A form edit is queued until the server has put it into the YAML text.
// Users' text is only ever set with textContent or value; innerHTML takes only what the server's templates escaped.
import { WORDS } from "/words.js";

const STORE = "kijun-1";
const LARGEST_FILE = 4 * 2 ** 20;
const CHART_DELAY = 350;
const $ = (selector) => document.querySelector(selector);

const start = await (await fetch("/api/start")).json();
const { design, files } = start.examples[0];
const state = { lang: start.lang, design, files, draft: "", edits: [], before: null, ...stored() };
let syncing = null;
let revision = 0;
let chartTimer;

function stored() {
  try {
    return JSON.parse(localStorage.getItem(STORE));
  } catch {
    return null;
  }
}

const say = (key) => WORDS[key][state.lang === "ja" ? 1 : 0];

function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function notify(text) {
  $("#notice").textContent = text;
  $("#notice").hidden = !text;
}

function save() {
  try {
    localStorage.setItem(STORE, JSON.stringify(state));
  } catch {
    notify(say("notStored"));
  }
}

async function ask(route, extra = {}) {
  const body = JSON.stringify({ ...state, before: undefined, ...extra });
  const response = await fetch(`/api/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body }).catch(() => {
    throw new Error(say("offline"));
  });
  const answer = await response.json().catch(() => ({ error: response.statusText }));
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

// One request at a time. An answer to a state that has since changed is dropped, and asked for again.
function changed() {
  revision += 1;
  notify("");
  save();
  clearTimeout(chartTimer);
  $("#outputs").classList.add("busy");
  $("#charts").classList.add("stale");
  syncing ??= sync().finally(() => (syncing = null));
  return syncing;
}

async function sync() {
  try {
    let asked, answer;
    do {
      asked = revision;
      answer = await ask("evaluate");
    } while (asked !== revision);
    Object.assign(state, { design: answer.design, draft: answer.draft, edits: [] });
    state.files = Object.fromEntries(Object.entries(state.files).filter(([name]) => !/\.(ya?ml|json)$/i.test(name)));
    save();
    show(answer);
    chartTimer = setTimeout(drawCharts, CHART_DELAY);
  } catch (failure) {
    notify(failure.message);
    $("#results").replaceChildren();
    $("#charts").replaceChildren();
  }
}

async function drawCharts() {
  const asked = revision;
  const answer = await ask("charts").catch(() => null);
  if (!answer || asked !== revision) return;
  $("#charts").innerHTML = answer.html;
  $("#charts").classList.remove("stale");
}

function queue(edit) {
  const same = (other) => other.kind === edit.kind && other.name === edit.name && String(other.at) === String(edit.at);
  state.edits = [...state.edits.filter((other) => !same(other)), edit];
  changed();
}

// An example, a dropped file or a new draft replaces work, so what was there is kept for one undo.
function keepForUndo() {
  state.before = { design: state.design, draft: state.draft, files: state.files, edits: state.edits };
}

function show(answer) {
  $("#results").innerHTML = answer.results;
  $("#changes").innerHTML = answer.changes;
  for (const number of document.querySelectorAll("#results .derived")) Object.assign(number, { tabIndex: 0, role: "button" });
  if (!answer.results) $("#charts").replaceChildren();
  if (answer.results && answer.errors.draft) $("#results").prepend(make("p", { className: "not_applicable" }, say("draftLeftOut")));
  $("#hint").textContent = say(answer.results ? "clickHint" : "noResults");
  for (const field of $("#pile").elements) if (field !== document.activeElement) field.value = answer.pile[field.name] ?? "";
  for (const part of ["design", "draft"]) showText(part, answer.errors[part] ?? []);
  if (answer.errors.edit) notify(answer.errors.edit.map((problem) => problem.text).join("\n"));
  showTables(answer.tables);
  for (const id of ["#discard", "#draft-details", "#save-draft"]) $(id).hidden = !state.draft;
  $("#undo").hidden = !state.before;
  $("#outputs").classList.remove("busy");
}

function showText(part, problems) {
  const area = $(`#${part}`);
  if (area.value !== state[part]) area.value = state[part];
  const own = problems.filter((problem) => problem.file === `${part}.yaml`).map((problem) => problem.line);
  const gutter = area.previousElementSibling;
  const lines = state[part].split("\n");
  if (gutter.dataset.shape !== String([lines.length, own])) {
    gutter.dataset.shape = String([lines.length, own]);
    gutter.replaceChildren(...lines.map((_, i) => make("div", { className: own.includes(i + 1) ? "fault" : "" }, i + 1)));
    gutter.scrollTop = area.scrollTop;
  }
  const boxes = problems.map((problem) => make("pre", { onclick: () => own.includes(problem.line) && goToLine(area, problem.line) }, brief(problem)));
  $(`#${part}-errors`).replaceChildren(...boxes);
}

const brief = ({ file, line, cause, remedy }) => `${[file, line, ` ${cause}`].filter(Boolean).join(":")}\n${remedy}`;

function goToLine(area, line) {
  const lines = area.value.split("\n");
  const offset = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  area.closest("details").open = true;
  area.focus();
  area.setSelectionRange(offset, offset + lines[line - 1].length);
  area.scrollTop = (line - 5) * parseFloat(getComputedStyle(area).lineHeight);
}

// The inputs are rebuilt only when the tables change shape, so that typing keeps its focus.
function showTables(tables) {
  const shape = JSON.stringify([state.lang, tables.map((t) => [t.name, t.heads, t.rows.map((row) => row.map((cell) => cell.key && cell.text))])]);
  if ($("#tables").dataset.shape !== shape) {
    $("#tables").dataset.shape = shape;
    $("#tables").replaceChildren(...tables.map(tableOf));
  }
  const cells = tables.flatMap((table) => table.rows.flat().filter((cell) => !cell.key));
  document.querySelectorAll("#tables input").forEach((input, index) => {
    if (input !== document.activeElement && input.value !== cells[index].text) input.value = cells[index].text;
    input.classList.toggle("edited", cells[index].edited);
  });
}

function tableOf({ name, label, heads, rows }) {
  const cellOf = (row, r) => (cell, c) => {
    if (cell.key) return make("td", {}, cell.text);
    const ariaLabel = [name, ...row.filter((each) => each.key).map((each) => each.text), heads[c]].join(" / ");
    return make("td", {}, make("input", { ariaLabel, oninput: ({ target }) => queue({ kind: "cell", name, at: [r, c], value: target.value }) }));
  };
  const head = make("tr", {}, ...heads.map((text) => make("th", {}, text)));
  const body = rows.map((row, r) => make("tr", {}, ...row.map(cellOf(row, r))));
  return make("details", { open: true }, make("summary", {}, `${name} ${label}`), make("table", {}, head, ...body));
}

function layOut() {
  const options = (first, items) => [make("option", { value: "" }, first), ...items.map(([value, text]) => make("option", { value }, text))];
  document.documentElement.lang = state.lang;
  for (const element of document.querySelectorAll("[data-say]")) element.textContent = say(element.dataset.say);
  for (const element of document.querySelectorAll("[data-label]")) element.ariaLabel = say(element.dataset.label);
  $("#example").replaceChildren(...options(say("example"), start.examples.map((example, index) => [index, example.title])));
  $("#baseline").replaceChildren(...options(say("startDraft"), start.standards.map(({ id, title }) => [id, `${id}: ${title[state.lang]}`])));
  const method = make("select", { name: "method" }, ...options("", start.methods.map(({ id, title }) => [id, title[state.lang]])));
  const fields = start.fields.map(({ id, title, unit }) => make("label", {}, title[state.lang], make("input", { name: id, placeholder: unit })));
  $("#pile").replaceChildren(make("label", {}, say("method"), method), ...fields);
}

async function takeIn(list) {
  const large = [...list].find((file) => file.size > LARGEST_FILE);
  if (large) return notify(`${large.name} ${say("tooLarge")}`);
  const encoded = (file) =>
    new Promise((resolve) => {
      const reader = new FileReader();
      reader.onload = () => resolve([file.name, reader.result.split(",").pop()]);
      reader.readAsDataURL(file);
    });
  const added = await Promise.all([...list].map(encoded));
  keepForUndo();
  const needed = Object.entries(state.files).filter(([name]) => state.design.includes(name));
  state.files = Object.fromEntries([...needed, ...added]);
  // Designs go first, so that a log that one names is not taken for a new ground.
  const isText = (name) => /\.(ya?ml|json)$/i.test(name);
  const names = added.map(([name]) => name).sort((a, b) => isText(b) - isText(a));
  state.edits = [...state.edits, ...names.map((name) => ({ kind: "open", name }))];
  changed();
}

function download(name, text, type) {
  const link = make("a", { download: name, href: URL.createObjectURL(new Blob([text], { type })) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

async function derive(event) {
  const { standard, name } = event.target.closest(".derived")?.dataset ?? {};
  if (!standard || (event.type === "keydown" && event.key !== "Enter")) return;
  event.preventDefault();
  $("#derivation > div").innerHTML = (await ask("explain", { standard, value: name })).html;
  $("#derivation").showModal();
  goToStep(name);
}

function goToStep(name) {
  const steps = [...document.querySelectorAll("#derivation .step")].filter((step) => step.dataset.step === name);
  const rows = [...document.querySelectorAll("#derivation tr")].filter((row) => row.cells[0].textContent.split("[")[0] === name);
  const found = steps.length ? steps.slice(-1) : rows;
  for (const element of document.querySelectorAll("#derivation .sought")) element.classList.remove("sought");
  for (const element of found) element.classList.add("sought");
  found[0]?.scrollIntoView({ block: "center" });
}

function on(selector, type, handler) {
  $(selector).addEventListener(type, async (event) => {
    try {
      await handler(event);
    } catch (failure) {
      notify(failure.message);
    }
  });
}

function onChoice(selector, handler) {
  on(selector, "change", ({ target }) => {
    keepForUndo();
    handler(target.value);
    target.value = "";
    changed();
  });
}

on("#pile", "input", ({ target }) => queue({ kind: "pile", name: target.name, value: target.value }));
on("#pile", "submit", (event) => event.preventDefault());
for (const part of ["design", "draft"]) {
  on(`#${part}`, "input", ({ target }) => ((state[part] = target.value), changed()));
  on(`#${part}`, "scroll", ({ target }) => (target.previousElementSibling.scrollTop = target.scrollTop));
  on(`#save-${part}`, "click", async () => (await syncing, download(`${part}.yaml`, state[part], "text/yaml")));
}
onChoice("#example", (index) => Object.assign(state, { design: start.examples[index].design, files: start.examples[index].files }));
onChoice("#baseline", (name) => (state.edits = [...state.edits, { kind: "fork", name }]));
on("#discard", "click", () => (keepForUndo(), (state.draft = ""), changed()));
on("#undo", "click", () => (Object.assign(state, state.before, { before: null }), changed()));
on("#open", "click", () => $("#file").click());
on("#file", "change", async ({ target }) => (await takeIn(target.files), (target.value = "")));
on("html", "dragover", (event) => event.preventDefault());
on("html", "drop", (event) => event.dataTransfer.files.length && (event.preventDefault(), takeIn(event.dataTransfer.files)));
on("#save-report", "click", async () => download("report.html", (await ask("report")).html, "text/html"));
on("#lang", "click", () => ((state.lang = state.lang === "ja" ? "en" : "ja"), layOut(), changed()));
on("#results", "click", derive);
on("#results", "keydown", derive);
on("#derivation", "click", ({ target }) => target.closest("[data-name]") && goToStep(target.closest("[data-name]").dataset.name));

layOut();
changed();

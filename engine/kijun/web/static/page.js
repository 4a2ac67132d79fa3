// The state lives here and in localStorage. An edit is queued until the server has put it into the YAML text.
import { showCharts, showColumn, showPlan } from "/charts.js";
import { $, make, options, rebuild } from "/dom.js";
import { showDraftTables, showText } from "/draft.js";
import { showFields, showSections, showStandards, showTable } from "/form.js";
import { say } from "/words.js";
import { onlyXml } from "/zip.js";

const STORE = "kijun-1";
const MOST_STEPS = 50;
const LARGEST_FILE = 4 * 2 ** 20;
const isText = (name) => /\.(ya?ml|json)$/i.test(name);

const start = await (await fetch("/api/start")).json();
const { design, files } = start.examples[0];
const state = { lang: start.lang, design, files, draft: "", edits: [], standards: null, columns: [], before: null, ...stored() };
const steps = state.before ? [state.before] : [];
let typingIn = null;
let syncing = null;
let revision = 0;
let shown = { charts: [], names: [], title: "" };

function stored() {
  // The first release queued a key of the pile under a kind of its own.
  const current = (edit) => (edit.kind === "pile" ? { kind: "set", path: ["pile", edit.name], value: edit.value } : edit);
  try {
    const found = JSON.parse(localStorage.getItem(STORE));
    for (const each of [found, found?.before]) if (each) each.edits = each.edits.map(current);
    return found;
  } catch {
    return null;
  }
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
  $("#outputs").ariaBusy = true;
  syncing ??= sync().finally(() => (syncing = null));
  return syncing;
}

async function sync() {
  try {
    let asked;
    while (asked !== revision) {
      asked = revision;
      const answer = await ask("evaluate");
      if (asked !== revision) continue;
      Object.assign(state, { design: answer.design, draft: answer.draft, edits: [] });
      state.files = Object.fromEntries(Object.entries(state.files).filter(([name]) => !isText(name)));
      save();
      const drawn = answer.results && ask("charts");
      show(answer);
      if (drawn) showCharts((shown.charts = (await drawn).charts));
    }
  } catch (failure) {
    notify(failure.message);
    outdate(true);
  }
  $("#outputs").ariaBusy = false;
}

// The last good result stays, greyed, and nothing can be drawn from it.
function outdate(isOutdated) {
  $("#outputs").classList.toggle("outdated", isOutdated);
  $("#outdated").hidden = !isOutdated;
  for (const id of ["#size", "#save-sheet", "#save-workbook"]) $(id).disabled = isOutdated;
}

function queue(edit) {
  const target = ({ kind, name, path, at }) => JSON.stringify([kind, name, path, at]);
  const isTyping = ["set", "each", "cell", "fill"].includes(edit.kind) && !/[\t\n]/.test(edit.value);
  const last = state.edits.at(-1);
  keepForUndo(isTyping && target(edit));
  state.edits = [...state.edits.slice(0, isTyping && last && target(last) === target(edit) && !/[\t\n]/.test(last.value) ? -1 : undefined), edit];
  changed();
}

// Typing in one place is one step. Only the last step outlives a reload.
function keepForUndo(place = null) {
  const { design, draft, files, edits, standards } = state;
  if (!place || place !== typingIn) steps.push((state.before = { design, draft, files, edits, standards }));
  steps.splice(0, steps.length - MOST_STEPS);
  typingIn = place;
}

function undo() {
  Object.assign(state, steps.pop(), { before: steps.at(-1) ?? null });
  typingIn = null;
  changed();
}

function show(answer) {
  outdate(!answer.results);
  if (answer.results) {
    $("#results").innerHTML = answer.results;
    $("#details").innerHTML = answer.details;
    if (answer.errors.draft) $("#results").prepend(make("p", { className: "not_applicable" }, say("draftLeftOut")));
    $("#results").append(make("p", { className: "info" }, say("clickHint")));
    for (const number of document.querySelectorAll("#outputs .derived")) Object.assign(number, { tabIndex: 0, role: "button" });
  }
  if (answer.form) showForm(answer.form);
  for (const part of ["design", "draft"]) showText(part, state[part], answer.errors[part] ?? []);
  const told = [...(answer.errors.edit ?? []).map((problem) => problem.text), ...answer.told];
  if (told.length) notify(told.join("\n"));
  $("#changes").innerHTML = answer.changes;
  showDraftTables(answer.tables, queue);
  for (const id of ["#discard", "#draft-details", "#save-draft"]) $(id).hidden = !state.draft;
  $("#undo").hidden = !state.before;
}

function showForm(form) {
  Object.assign(shown, { title: form.title.value, names: form.names });
  showFields($("#title"), [form.title], queue);
  showStandards(form.standards, (standards) => (keepForUndo(), (state.standards = standards), changed()));
  $("#by-default").hidden = !state.standards;
  showSections(form.sections, queue);
  for (const name of ["layers", "cases", "rows", "bars"]) showTable(name, form.tables.find((table) => table.name === name), queue);
  $("#boring-name").textContent = form.boring;
  $("#boring-choice").hidden = form.borings.length < 2;
  rebuild($("#boring"), form.borings, () => options(form.borings.map(({ file, label }) => [file, label])));
  $("#boring").value = form.file;
  rebuild($("#add-column"), [state.lang, form.columns], () => options([["", say("addColumn")], ...form.columns]));
  showColumn(form.column);
  showPlan(form.plan);
}

// The titles that the page itself gave, which a new log's name may replace.
const givenTitles = () => [...start.examples.map(({ title }) => title), ...shown.names].join("\n");

function layOut() {
  document.documentElement.lang = state.lang;
  for (const element of document.querySelectorAll("[data-say]")) element.textContent = say(element.dataset.say);
  for (const element of document.querySelectorAll("[data-label]")) element.ariaLabel = say(element.dataset.label);
  $("#example").replaceChildren(...options([["", say("example")], ...start.examples.map((example, index) => [index, example.title])]));
  $("#baseline").replaceChildren(...options([["", say("startDraft")], ...start.standards.map(({ id, title }) => [id, title[state.lang]])]));
}

async function takeIn(list) {
  const dropped = [...list];
  const taken = await Promise.all(dropped.map((file) => (/\.zip$/i.test(file.name) ? onlyXml(file).catch(() => null) : file)));
  const unfit = taken.findIndex((file) => !file || file.size > LARGEST_FILE);
  if (unfit >= 0) return notify(`${dropped[unfit].name} ${say(taken[unfit] ? "tooLarge" : "badZip")}`);
  const encoded = (file) =>
    new Promise((resolve) => {
      const reader = new FileReader();
      reader.onload = () => resolve([file.name, reader.result.split(",").pop()]);
      reader.readAsDataURL(file);
    });
  const added = await Promise.all(taken.map(encoded));
  keepForUndo();
  const needed = Object.entries(state.files).filter(([name]) => state.design.includes(name));
  state.files = Object.fromEntries([...needed, ...added]);
  // Designs go first, so that a log that one names is not taken for a new ground.
  const names = added.map(([name]) => name).sort((a, b) => isText(b) - isText(a));
  state.edits = [...state.edits, ...names.map((name) => ({ kind: "open", name, value: givenTitles() }))];
  changed();
}

function download(name, content, type) {
  const link = make("a", { download: name, href: URL.createObjectURL(new Blob([content], { type })) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

const fileName = (suffix) => `${shown.title.replace(/[\\/:*?"<>|]/g, "_") || "kijun"}.${suffix}`;

function openDialog(html, isSizing = false) {
  $("#derivation > div").innerHTML = html;
  $("#sizing").hidden = !isSizing;
  if (!$("#derivation").open) $("#derivation").showModal();
}

async function derive(event) {
  const { standard, name } = event.target.closest(".derived")?.dataset ?? {};
  if (!standard || (event.type === "keydown" && !["Enter", " "].includes(event.key)) || !$("#outdated").hidden) return;
  event.preventDefault();
  openDialog((await ask(name === start.ratio ? "why" : "explain", { standard, value: name })).html);
  goToStep(name);
}

function goToStep(name) {
  const lines = [...document.querySelectorAll("#derivation .step")].filter((step) => step.dataset.step === name);
  const rows = [...document.querySelectorAll("#derivation tr")].filter((row) => row.dataset.key?.split("[")[0] === name);
  const found = lines.length ? lines.slice(-1) : rows;
  for (const element of document.querySelectorAll("#derivation .sought")) element.classList.remove("sought");
  for (const element of found) element.classList.add("sought");
  found[0]?.scrollIntoView({ block: "center" });
}

async function findShortest() {
  await syncing;
  const { html, tip } = await ask("size", { value: $("#load").value });
  Object.assign($("#take-tip"), { hidden: tip === null, value: tip, textContent: say("takeTip").replace("{}", tip) });
  openDialog(html, true);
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

for (const part of ["design", "draft"]) {
  on(`#${part}`, "input", ({ target }) => (keepForUndo(part), (state[part] = target.value), changed()));
  on(`#${part}`, "scroll", ({ target }) => (target.previousElementSibling.scrollTop = target.scrollTop));
  on(`#save-${part}`, "click", async () => (await syncing, download(`${part}.yaml`, state[part], "text/yaml")));
}
on("#save-design", "click", () => {
  const needed = Object.keys(state.files).filter((name) => new RegExp(`(boring|laboratory|layers|spt): .*${name.replace(/[^\p{L}\p{N}]/gu, ".")}`, "u").test(state.design));
  if (needed.length) notify(say("needsFiles").replace("{}", needed.join(", ")));
});
onChoice("#example", (n) => Object.assign(state, { design: start.examples[n].design, files: start.examples[n].files, edits: [], standards: null }));
onChoice("#baseline", (name) => (state.edits = [...state.edits, { kind: "fork", name }]));
on("#add-column", "change", ({ target }) => ((state.columns = [...state.columns, target.value]), changed()));
on("#boring", "change", ({ target }) => queue({ kind: "boring", name: target.value, value: givenTitles() }));
on("#by-default", "click", () => ((state.standards = null), $("#choice summary").focus(), changed()));
on("#discard", "click", () => (keepForUndo(), (state.draft = ""), changed()));
on("#undo", "click", undo);
on("#open", "click", () => $("#file").click());
on("#file", "change", async ({ target }) => (await takeIn(target.files), (target.value = "")));
on("html", "dragover", (event) => event.preventDefault());
on("html", "drop", (event) => event.dataTransfer.files.length && (event.preventDefault(), takeIn(event.dataTransfer.files)));
on("#save-sheet", "click", async () => (await syncing, download(fileName("html"), (await ask("report")).html, "text/html")));
on("#save-workbook", "click", async () => {
  await syncing;
  download(fileName("xlsx"), Uint8Array.from(atob((await ask("workbook")).content), (each) => each.charCodeAt(0)));
});
on("#size", "click", findShortest);
on("#sizing", "submit", (event) => (event.preventDefault(), findShortest()));
on("#take-tip", "click", ({ target }) => ($("#derivation").close(), queue({ kind: "set", path: ["pile", "tip_depth"], unit: "m", value: target.value })));
on("#lang", "click", () => ((state.lang = state.lang === "ja" ? "en" : "ja"), layOut(), changed()));
for (const type of ["click", "keydown"]) on("#outputs", type, derive);
on("#derivation", "click", ({ target }) => target.closest("[data-name]") && goToStep(target.closest("[data-name]").dataset.name));
addEventListener("resize", () => showCharts(shown.charts));

layOut();
changed();

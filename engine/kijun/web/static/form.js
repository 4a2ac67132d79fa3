// The fields and tables of the design. Each change is handed to `queue` as an edit.
import { $, make, options, rebuild, swatch } from "/dom.js";
import { say } from "/words.js";

function control(head, id, onChange) {
  const isChoice = head.choices.length > 0;
  const element = isChoice ? make("select", {}, ...options([["", ""], ...head.choices])) : make("input", { type: "text", autocomplete: "off" });
  element.dataset.id = id;
  element.addEventListener("input", (event) => {
    element.dataset.typed = "yes";
    if (!event.isComposing) onChange(element.value);
  });
  element.addEventListener("compositionend", () => onChange(element.value));
  element.addEventListener("blur", () => delete element.dataset.typed);
  return element;
}

function show(element, cell) {
  if (element.tagName === "SELECT") {
    // A word that is not among the choices, such as a soil by its logged name, must still be seen.
    if (![...element.options].some((each) => each.value === cell.value)) element.append(...options([[cell.value, cell.value]]));
    const standIn = [...element.options].find((each) => each.value && each.value === cell.otherwise);
    element.options[0].text = standIn && !cell.value ? `(${standIn.text})` : "";
  } else element.placeholder = cell.otherwise;
  if (!(element === document.activeElement && element.dataset.typed) && element.value !== cell.value) element.value = cell.value;
  for (const mark of ["fault", "doubt"]) element.classList.toggle(mark, cell.mark === mark);
  element.classList.toggle("edited", Boolean(cell.edited));
  element.ariaInvalid = cell.mark === "fault";
  element.title = cell.remark;
}

export function showFields(holder, fields, queue) {
  const labelled = (field) => {
    const { path, unit, list } = field;
    const input = control(field, path.join("."), (value) => queue({ kind: list ? "each" : "set", path, unit, value }));
    Object.assign(input, { name: path.join("."), ariaLabel: `${field.label} ${field.shown}`.trim() });
    const className = list || field.choices.some(([, text]) => text.length > 9) ? "wide" : "";
    return make("label", { className }, field.label, make("span", { className: "entry" }, input, field.shown), make("span", { className: "remark" }));
  };
  rebuild(holder, fields.map(({ path, label, choices, rare }) => [path, label, choices, rare]), () => {
    const rare = fields.filter((field) => field.rare).map(labelled);
    const folded = make("details", {}, make("summary", {}, say("rare")), make("div", { className: "fields" }, ...rare));
    return [...fields.filter((field) => !field.rare).map(labelled), ...(rare.length ? [folded] : [])];
  });
  for (const field of fields) {
    const input = holder.querySelector(`[data-id="${CSS.escape(field.path.join("."))}"]`);
    show(input, field);
    input.closest("label").lastChild.textContent = field.remark;
  }
}

export function showSections(sections, queue) {
  const own = sections.filter(({ key }) => !["ground", "foundation"].includes(key));
  rebuild($("#sections"), own.map(({ title }) => title), () =>
    own.map(({ title }) => make("section", {}, make("h2", {}, title), make("div", { className: "fields" }))),
  );
  for (const section of sections) {
    const holder = own.includes(section) ? $("#sections").children[own.indexOf(section)].lastChild : $(`#${section.key} .fields`);
    showFields(holder, section.fields, queue);
  }
}

export function showTable(name, table, queue) {
  const holder = $(`#${name}`);
  if (!table) return rebuild(holder, null, () => []);
  const { heads, rows } = table;
  const fill = (r, c, value) => queue({ kind: "fill", name, at: [r, c], value, columns: heads.slice(c).map(({ key, unit }) => [key, unit]) });
  const button = (kind, r, text = say(kind)) => {
    const element = make("button", { onclick: () => queue({ kind, name, at: [r, 0] }) }, text);
    if (kind !== "add") element.ariaLabel = `${say(name)} ${r + 1} ${text}`;
    element.dataset.id = `${kind} ${kind === "add" ? "" : r}`;
    return element;
  };
  const cellOf = (r) => (head, c) => {
    const input = control(head, `${r} ${head.key}`, (value) => fill(r, c, value));
    Object.assign(input, { ariaLabel: `${say(name)} ${r + 1} ${head.label}`, className: head.key === "name" ? "text" : "" });
    input.addEventListener("paste", (event) => {
      const text = event.clipboardData.getData("text/plain");
      if (!/[\t\n]/.test(text)) return;
      event.preventDefault();
      delete input.dataset.typed;
      fill(r, c, text);
    });
    return make("td", {}, input);
  };
  rebuild(holder, [heads, rows.length], () => {
    const headOf = (head) => make("th", { title: head.title }, head.label, make("br"), make("small", {}, head.shown));
    const kinds = (r) => (name === "layers" ? ["split", ...(r < rows.length - 1 ? ["merge"] : ["remove"])] : ["remove"]);
    const body = rows.map((_, r) =>
      make("tr", {}, make("th", { scope: "row" }, r + 1), ...heads.map(cellOf(r)), make("td", {}, ...kinds(r).map((kind) => button(kind, r)))),
    );
    const head = make("tr", {}, make("td"), ...heads.map(headOf), make("td"));
    return [...(rows.length ? [make("table", { ariaLabel: say(name) }, head, ...body)] : []), button("add", 0, say(`add_${name}`))];
  });
  const cells = rows.flat();
  holder.querySelectorAll("input, select").forEach((input, index) => show(input, cells[index]));
}

export function showStandards(groups, choose) {
  const ticked = () => [...document.querySelectorAll("#standards :checked")].map((box) => box.value);
  const boxOf = ({ id, name, title, colour }) => {
    const box = make("input", { type: "checkbox", value: id, onchange: () => choose(ticked()) });
    box.dataset.id = id;
    return make("label", { title }, box, swatch(colour), name);
  };
  rebuild($("#standards"), groups.map(({ title }) => title), () =>
    groups.map(({ title, standards }) => make("fieldset", {}, make("legend", {}, title), ...standards.map(boxOf))),
  );
  const chosen = groups.flatMap((group) => group.standards).filter((each) => each.chosen);
  for (const box of document.querySelectorAll("#standards input")) box.checked = chosen.some(({ id }) => id === box.value);
  $("#chosen").textContent = chosen.map(({ name }) => name).join(", ");
}

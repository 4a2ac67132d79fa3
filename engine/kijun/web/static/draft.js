// The draft's tables, and the two texts with their faults.
import { $, make, rebuild } from "/dom.js";

export function showText(part, text, problems) {
  const area = $(`#${part}`);
  if (area.value !== text) area.value = text;
  const own = problems.filter((problem) => problem.file === `${part}.yaml`).map((problem) => problem.line);
  const lines = text.split("\n");
  rebuild(area.previousElementSibling, [lines.length, own], () => lines.map((_, i) => make("div", { className: own.includes(i + 1) ? "fault" : "" }, i + 1)));
  const onclick = (problem) => () => {
    const field = part === "design" && problem.marked && $("#inputs .fault:is(input, select)");
    if (field) field.focus();
    else if (own.includes(problem.line)) goToLine(area, problem.line);
  };
  $(`#${part}-errors`).replaceChildren(...problems.map((problem) => make("p", { onclick: onclick(problem) }, problem.text)));
}

function goToLine(area, line) {
  const lines = area.value.split("\n");
  const offset = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  area.closest("details").open = true;
  area.focus();
  area.setSelectionRange(offset, offset + lines[line - 1].length);
  area.scrollTop = (line - 5) * parseFloat(getComputedStyle(area).lineHeight);
}

export function showDraftTables(tables, queue) {
  const tableOf = ({ name, title, label, heads, rows }) => {
    const cellOf = (row, r) => (cell, c) => {
      if (cell.key) return make("td", {}, cell.text);
      const ariaLabel = [title, ...row.filter((each) => each.key).map((each) => each.text), heads[c]].join(" / ");
      return make("td", {}, make("input", { ariaLabel, oninput: ({ target }) => queue({ kind: "cell", name, at: [r, c], value: target.value }) }));
    };
    const head = make("tr", {}, ...heads.map((text) => make("th", {}, text)));
    const body = rows.map((row, r) => make("tr", {}, ...row.map(cellOf(row, r))));
    return make("details", { open: true }, make("summary", {}, label), make("table", {}, head, ...body));
  };
  const outline = tables.map((table) => [table.label, table.heads, table.rows.map((row) => row.map((cell) => cell.key && cell.text))]);
  rebuild($("#tables"), outline, () => tables.map(tableOf));
  const cells = tables.flatMap((table) => table.rows.flat().filter((cell) => !cell.key));
  document.querySelectorAll("#tables input").forEach((input, index) => {
    if (input !== document.activeElement && input.value !== cells[index].text) input.value = cells[index].text;
    input.classList.toggle("edited", cells[index].edited);
  });
}

// The grid in which a pack's table is edited. Its state is the JSON in the form's `grid` field: keys, headings and rows.
// With headings, the last key runs across the top. A cell is a value, a list of names, or {printed, likely, note}.
import { fromSpreadsheet } from "./clipboard.js";

const root = document.querySelector("[data-grid]");
const field = document.querySelector("input[name=grid]");
const grid = JSON.parse(field.value);
const table = root.querySelector("table");
const panel = root.querySelector("[data-misprint]");
const [likely, note] = panel.querySelectorAll("input");
const status = root.querySelector("[role=status]");
const MOST = { keys: 5, headings: 50, rows: 500 };
const HEADINGS = -1; // their row
const faulty = new Set(root.dataset.faultyRows.split(" ").filter(Boolean).map((row) => grid.rows[row]));
let chosen = null;

const down = () => grid.keys.length - (grid.headings.length ? 1 : 0);
const width = () => down() + (grid.headings.length || 1);
const isMisprint = (cell) => cell.printed !== undefined;
const text = (cell) => (isMisprint(cell) ? String(cell.printed) : [cell].flat().join("; "));
const inputAt = (row, column) => table.querySelector(`[data-row="${row}"][data-column="${column}"]`);
const store = () => { field.value = JSON.stringify(grid); };

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function button(sign, label, action) {
  const made = element("button", { type: "button", className: "grid-button", title: label, ariaLabel: label }, sign);
  made.addEventListener("click", () => change(action));
  return made;
}

// An action may answer with the cell in which to go on.
function change(action) {
  status.textContent = "";
  const [row, column] = action() ?? [0, 0];
  draw();
  inputAt(Math.min(row, grid.rows.length - 1), Math.min(column, width() - 1)).focus();
}

function hasRoom(part, count = 1) {
  if (grid[part].length + count <= MOST[part]) return true;
  status.textContent = `A table may have ${MOST[part]} ${part}.`;
  return false;
}

function write(row, column, value) {
  if (row === HEADINGS) grid.headings[column - down()] = value;
  else grid.rows[row][column] = value;
}

function addRow(at = grid.rows.length) {
  if (hasRoom("rows")) grid.rows.splice(at, 0, Array(width()).fill(""));
  return [at, 0];
}

function addKey() {
  const at = down();
  if (!hasRoom("keys")) return;
  grid.keys.splice(at, 0, { title: "" });
  for (const row of grid.rows) row.splice(at, 0, "");
  return [0, at];
}

function addValues() {
  if (!hasRoom(grid.headings.length ? "headings" : "keys")) return;
  if (!grid.headings.length) {
    grid.keys.push({ title: "" });
    grid.headings.push("");
  }
  grid.headings.push("");
  for (const row of grid.rows) row.push("");
  return [HEADINGS, width() - 1];
}

function removeColumn(column) {
  if (column >= down() && grid.headings.length === 1) { // the values stay, with no key across them
    grid.keys.pop();
    grid.headings.pop();
    return;
  }
  if (column < down()) grid.keys.splice(column, 1);
  else grid.headings.splice(column - down(), 1);
  for (const row of grid.rows) row.splice(column, 1);
}

// A block is pasted whole or not at all.
function paste(top, left, lines) {
  const right = left + Math.max(...lines.map((cells) => cells.length));
  if (!hasRoom("rows", top + lines.length - grid.rows.length) || !hasRoom("headings", right - width())) return [top, left];
  if (right > width() && !grid.headings.length && !hasRoom("keys")) return [top, left];
  while (width() < right) addValues();
  while (grid.rows.length < top + lines.length) addRow();
  lines.forEach((cells, row) => cells.forEach((value, column) => write(top + row, left + column, value)));
  status.textContent = `Pasted ${lines.length} by ${right - left} cells.`;
  return [top, left];
}

function keyControls(index) {
  const controls = root.querySelector("template").content.firstElementChild.cloneNode(true);
  const key = grid.keys[index];
  const showNeeded = () => {
    const named = (key.type ?? "name") === "name";
    controls.querySelector("[data-key=unit]").hidden = named && !key.unit;
    controls.querySelector("[data-key=materials]").hidden = !named && !key.materials;
  };
  for (const control of controls.querySelectorAll("[data-key]")) {
    control.ariaLabel = `${control.ariaLabel} of key ${index + 1}`;
    control.value = key[control.dataset.key] ?? "";
    if (control.selectedIndex < 0) control.selectedIndex = 0; // the default, where a file spelt it out
    control.addEventListener("input", () => {
      key[control.dataset.key] = control.value || null;
      showNeeded();
      store();
    });
  }
  showNeeded();
  return controls;
}

function cellInput(row, column, cell) {
  const label = row === HEADINGS ? `Heading ${column - down() + 1}` : `Row ${row + 1}, column ${column + 1}`;
  const input = element("input", { value: text(cell), title: text(cell), ariaLabel: label, autocomplete: "off" });
  Object.assign(input.dataset, { row, column });
  input.classList.toggle("misprint", isMisprint(cell));
  input.classList.toggle("number", column >= down());
  if (faulty.has(grid.rows[row])) input.ariaInvalid = "true";
  return input;
}

function head() {
  const remover = (column) => (grid.keys.length > 1 || (column >= down() && grid.headings.length > 1)
    ? [button("×", `Remove column ${column + 1}`, () => removeColumn(column))] : []);
  const rowSpan = grid.headings.length ? 2 : 1;
  const keys = grid.keys.slice(0, down()).map((_, index) =>
    element("th", { rowSpan }, element("div", { className: "grid-head" }, keyControls(index), ...remover(index))));
  const values = element("th", { colSpan: width() - down() }, grid.headings.length ? keyControls(down()) : "Value");
  const headings = grid.headings.map((heading, index) => element("th", {},
    element("div", { className: "grid-head" }, cellInput(HEADINGS, down() + index, heading), ...remover(down() + index))));
  const top = element("tr", {}, element("td", { rowSpan }), ...keys, values, element("td", { rowSpan }));
  return element("thead", {}, top, ...(headings.length ? [element("tr", {}, ...headings)] : []));
}

function draw() {
  if (!grid.rows.length) addRow();
  const rows = grid.rows.map((cells, row) => element("tr", {},
    element("th", { scope: "row" }, String(row + 1)),
    ...cells.map((cell, column) => element("td", {}, cellInput(row, column, cell))),
    element("td", { className: "nowrap" },
      button("+", `Insert a row above row ${row + 1}`, () => addRow(row)),
      button("×", `Remove row ${row + 1}`, () => { grid.rows.splice(row, 1); return [row, 0]; }))));
  table.replaceChildren(head(), element("tbody", {}, ...rows));
  choose(null);
  store();
}

function choose(place) {
  chosen = place;
  const cell = place ? grid.rows[place[0]][place[1]] : "";
  panel.disabled = !place;
  panel.querySelector("[data-place]").textContent = place ? `row ${place[0] + 1}, column ${place[1] + 1}` : "a cell: choose one above";
  likely.value = cell.likely ?? "";
  note.value = cell.note ?? "";
}

function onCell(type, handle) {
  table.addEventListener(type, (event) => {
    const { row, column } = event.target.dataset ?? {};
    if (row) handle(Number(row), Number(column), event);
  });
}

onCell("focusin", (row, column) => choose(row === HEADINGS ? null : [row, column]));
onCell("input", (row, column, { target }) => {
  const cell = grid.rows[row]?.[column] ?? "";
  write(row, column, isMisprint(cell) ? { ...cell, printed: target.value } : target.value);
  store();
});
onCell("keydown", (row, column, event) => {
  if (event.key === "F2") return likely.focus();
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  inputAt(row + step, column)?.select();
  inputAt(row + step, column)?.focus();
});
onCell("paste", (row, column, event) => {
  const lines = fromSpreadsheet(event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "")); // blank lines add no rows
  if (lines.length === 1 && lines[0].length === 1) return;
  event.preventDefault();
  change(() => paste(row, column, lines));
});

panel.addEventListener("input", () => {
  const [row, column] = chosen;
  const printed = text(grid.rows[row][column]);
  grid.rows[row][column] = likely.value || note.value ? { printed, likely: likely.value, note: note.value } : printed;
  inputAt(row, column).classList.toggle("misprint", isMisprint(grid.rows[row][column]));
  store();
});
panel.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  inputAt(...chosen).focus();
});
for (const [name, action] of Object.entries({ row: addRow, key: addKey, values: addValues })) {
  root.querySelector(`[data-add=${name}]`).addEventListener("click", () => change(action));
}
draw();

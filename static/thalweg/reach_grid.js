// The grid of reaches. A row is {source, duplicate, cells, errors}: the stored reach behind it, and text by column.
// The selection is the rectangle between `anchor`, which has the focus, and `corner`.
import { forSpreadsheet, fromSpreadsheet } from "./clipboard.js";

const form = document.getElementById("reach-grid");
const state = JSON.parse(document.getElementById("grid-state").textContent);
const { columns } = state;
const table = form.querySelector("table");
const status = form.querySelector("[role=status]");
const undoButton = form.querySelector("[data-action=undo]");
const stored = new Map(state.stored.map((reach) => [reach.name, reach]));
const forms = new Map(state.forms);
const FROM_SURVEY = ["length", "slope", "invert", "shape", "bottom_width", "side_slope", "depth"];
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const history = [];
let rows = state.rows.map((row) => ({ ...row, called: row.cells.name }));
let anchor = [0, 0], corner = [0, 0], dragging = false, typingIn = null, unsaved = state.refused;

const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const span = (from, to) => Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => Math.min(from, to) + step);
const chosenRows = () => span(anchor[0], corner[0]);
const chosenColumns = () => span(anchor[1], corner[1]);
const isRange = () => String(anchor) !== String(corner);
const inputAt = (row, column) => table.tBodies[0].rows[row].querySelectorAll("input")[column];
const placeOf = (input) => [Number(input.dataset.row), Number(input.dataset.column)];
const read = (row, column) => rows[row].cells[columns[column].key] ?? "";
const isLocked = (row, key) => Boolean(stored.get(row.source)?.surveyed) && FROM_SURVEY.includes(key);
const blankRow = () => ({ source: null, duplicate: false, cells: {}, errors: {} });
const within = ([row, column]) => [Math.max(0, Math.min(row, rows.length - 1)), Math.max(0, Math.min(column, columns.length - 1))];

function write(row, column, text) {
  const { key } = columns[column];
  if (isLocked(rows[row], key)) return;
  rows[row].cells[key] = text;
  delete rows[row].errors[key];
}

function cell(row, index, { key, label, unit, choices }, column) {
  const holder = make("td", { className: unit ? "measure" : "" });
  const input = make("input", { value: read(index, column), ariaLabel: `${label}, row ${index + 1}`, readOnly: isLocked(row, key), spellcheck: false });
  holder.dataset.key = key;
  Object.assign(input.dataset, { row: index, column });
  if (choices.length) input.setAttribute("list", `choices-${column}`);
  if (key.startsWith("flow:") && stored.get(row.source)?.unshown.includes("catchment")) input.placeholder = "rational";
  holder.append(input);
  if (row.errors[key]) {
    holder.append(make("p", { className: "errorlist", id: `error-${index}-${column}`, textContent: row.errors[key] }));
    input.ariaInvalid = "true";
    input.setAttribute("aria-describedby", holder.lastChild.id);
  }
  return holder;
}

function line(row, index) {
  const [made, more] = [make("tr"), make("td", { className: "unshown muted" })];
  const [name, ...others] = columns.map((column, at) => cell(row, index, column, at));
  const address = !row.duplicate && forms.get(row.source);
  more.append(stored.get(row.source)?.unshown.join(", ") ?? "", " ");
  if (address) more.append(make("a", { href: address, textContent: "Open form", ariaLabel: `Open form of ${row.source}` }));
  made.append(make("th", { scope: "row", textContent: index + 1 }), make("td", { className: "outcome" }), name, ...others, more);
  return made;
}

function drawHead() {
  const headings = columns.map(({ key, label, unit, choices }, column) => {
    const [heading, list] = [make("th", { textContent: label, className: unit ? "measure" : "" }), make("datalist", { id: `choices-${column}` })];
    heading.dataset.key = key;
    heading.append(make("small", { textContent: unit }));
    list.append(...choices.map((choice) => new Option(choice)));
    form.append(list);
    return heading;
  });
  const [number, outcome, more] = ["Row", "Last check", "Also has"].map((textContent) => make("th", { textContent }));
  table.createTHead().insertRow().append(number, outcome, ...headings, more);
  table.createTBody();
}

// A row that differs from the one that was checked shows no verdict.
function drawVerdicts(indexes = rows.keys()) {
  const source = document.getElementById("verdicts");
  const badges = new Map([...source.querySelectorAll("[data-reach]")].map((badge) => [badge.dataset.reach, badge]));
  for (const index of indexes) {
    const row = rows[index];
    const same = !row.duplicate && columns.every(({ key }) => stored.get(row.source)?.cells[key] === (row.cells[key] ?? ""));
    const badge = (same && badges.get(row.source)) || source.querySelector(same || !row.source ? "[data-unchecked]" : "[data-edited]");
    table.tBodies[0].rows[index].querySelector(".outcome").replaceChildren(badge.cloneNode(true));
  }
}

function draw() {
  if (!rows.length) rows.push(blankRow());
  table.tBodies[0].replaceChildren(...rows.map(line));
  drawVerdicts();
}

function select(from, to = from) {
  const [start, end] = [within(from), within(to)];
  inputAt(...start).focus();
  inputAt(...start).select();
  [anchor, corner] = [start, end];
  drawSelection();
}

function drawSelection() {
  for (const holder of table.querySelectorAll(".selected")) holder.classList.remove("selected");
  for (const row of chosenRows()) for (const column of chosenColumns()) inputAt(row, column).parentNode.classList.add("selected");
}

function remember() {
  history.push(structuredClone(rows));
  history.splice(0, history.length - 100);
  undoButton.disabled = false;
  unsaved = true;
}

// Rows that drained to a name that has just gone drain to the name that replaced it.
function followRenames() {
  const names = rows.map((row) => row.cells.name?.trim());
  const renamed = new Map();
  rows.forEach((row, index) => {
    const name = names[index];
    if (!name || names.indexOf(name) !== names.lastIndexOf(name)) return;
    if (row.called && !names.includes(row.called)) renamed.set(row.called, name);
    row.called = name;
  });
  rows.forEach((row, index) => {
    if (!renamed.has(row.cells.drains_to)) return;
    row.cells.drains_to = renamed.get(row.cells.drains_to);
    inputAt(index, columns.findIndex(({ key }) => key === "drains_to")).value = row.cells.drains_to;
  });
}

// An action answers with what to say, and may move the selection.
function change(action, newRows = 0) {
  if (rows.length + newRows > state.most) {
    status.textContent = `The grid holds at most ${state.most} reaches.`;
    return;
  }
  followRenames(); // a name may still be being typed
  remember();
  status.textContent = action();
  draw();
  followRenames();
  select(anchor, corner);
}

function fillSelection(textAt) {
  for (const row of chosenRows()) for (const column of chosenColumns()) write(row, column, textAt(column));
}

function duplicate() {
  const names = new Set(rows.map((row) => row.cells.name));
  const copies = chosenRows().map((index) => {
    const { source, cells } = rows[index];
    const [, stem, digits] = (cells.name || "Reach").match(/^(.*?)(\d{0,9})$/);
    let name = cells.name;
    for (let number = Number(digits || 1) + 1; names.has(name); number++) name = `${stem}${digits ? "" : " "}${number}`;
    names.add(name);
    return { source, duplicate: true, cells: { ...cells, name }, errors: {} };
  });
  const at = chosenRows().at(-1) + 1;
  rows.splice(at, 0, ...copies);
  [anchor, corner] = [[at, 0], [at + copies.length - 1, 0]];
  return `Rows duplicated: ${copies.length}.`;
}

const actions = {
  add: () => change(() => {
    anchor = corner = [rows.push(blankRow()) - 1, 0];
    return "";
  }, 1),
  duplicate: () => change(duplicate, chosenRows().length),
  remove: () => change(() => {
    const gone = rows.splice(chosenRows()[0], chosenRows().length);
    anchor = corner = [chosenRows()[0], anchor[1]];
    return `Rows deleted: ${gone.length}.`;
  }),
  fill: () => change(() => { // as in a spreadsheet, one row is filled from the row above it
    const top = Math.max(0, chosenRows()[0] - (anchor[0] === corner[0] ? 1 : 0));
    fillSelection((column) => read(top, column));
    return `Filled down from row ${top + 1}.`;
  }),
  all: () => select([0, 0], [rows.length, columns.length]),
  undo() {
    rows = history.pop() ?? rows;
    undoButton.disabled = !history.length;
    status.textContent = "";
    draw();
    select(anchor);
  },
};

// A block is pasted whole or not at all, and one value fills the selection.
function paste(event) {
  const lines = fromSpreadsheet(event.clipboardData.getData("text/plain"));
  const [top, left] = [chosenRows()[0], chosenColumns()[0]];
  const width = lines.reduce((most, cells) => Math.max(most, cells.length), 0);
  const single = lines.length === 1 && width === 1;
  const { selectionStart, selectionEnd, value } = event.target;
  if (single && !isRange() && selectionEnd - selectionStart < value.length) return;
  event.preventDefault();
  if (left + width > columns.length) {
    status.textContent = `Nothing was pasted: ${width} columns do not fit from ${columns[left].label} on.`;
    return;
  }
  change(() => {
    if (single) {
      fillSelection(() => lines[0][0]);
      return "";
    }
    while (rows.length < top + lines.length) rows.push(blankRow());
    lines.forEach((cells, row) => cells.forEach((text, column) => write(top + row, left + column, text)));
    [anchor, corner] = [[top, left], [top + lines.length - 1, left + width - 1]];
    return `Pasted ${lines.length} by ${width} cells.`;
  }, top + lines.length - rows.length);
}

function clear() {
  change(() => {
    fillSelection(() => "");
    return "";
  });
}

function copy(event) {
  if (!isRange()) return;
  event.preventDefault();
  const lines = chosenRows().map((row) => chosenColumns().map((column) => read(row, column)));
  event.clipboardData.setData("text/plain", forSpreadsheet(lines));
  if (event.type === "cut") clear();
}

// Left and right move within the text until they reach its end.
function keyAction({ key, shiftKey, ctrlKey, metaKey, altKey, isComposing, target }) {
  if (ctrlKey || metaKey) return shiftKey ? null : { d: actions.fill, z: actions.undo }[key];
  if (isRange() && ["Delete", "Backspace"].includes(key)) return clear;
  if (!STEPS[key] || altKey || isComposing) return null;
  const [down, across] = STEPS[key];
  if ((across < 0 && target.selectionStart > 0) || (across > 0 && target.selectionEnd < target.value.length)) return null;
  if (!shiftKey || key === "Enter") return () => select([anchor[0] + (shiftKey ? -down : down), anchor[1] + across]);
  return () => {
    select(anchor, [corner[0] + down, corner[1] + across]);
    inputAt(...corner).scrollIntoView({ block: "nearest", inline: "nearest" });
  };
}

const handlers = {
  paste,
  copy,
  cut: copy,
  change: followRenames,
  focusin({ target }) {
    anchor = corner = placeOf(target);
    typingIn = null;
    drawSelection();
  },
  input({ target }) {
    if (typingIn !== target) remember();
    typingIn = target;
    corner = anchor; // or Backspace would clear the whole range
    drawSelection();
    write(...placeOf(target), target.value);
    drawVerdicts([placeOf(target)[0]]);
  },
  keydown(event) {
    const action = keyAction(event);
    if (action) event.preventDefault();
    action?.();
  },
  mousedown(event) {
    if (event.button) return;
    dragging = true;
    if (event.shiftKey) event.preventDefault();
    corner = placeOf(event.target);
    drawSelection();
  },
  mouseover({ target }) {
    if (!dragging) return;
    corner = placeOf(target);
    drawSelection();
  },
};
for (const [type, handle] of Object.entries(handlers)) {
  table.addEventListener(type, (event) => event.target.matches?.("input") && handle(event));
}
table.addEventListener("click", ({ target, shiftKey }) => {
  if (!target.matches("tbody th")) return;
  const row = target.parentNode.sectionRowIndex;
  select([shiftKey ? anchor[0] : row, 0], [row, columns.length]);
});
document.addEventListener("mouseup", () => { dragging = false; });
document.addEventListener("htmx:afterSettle", () => drawVerdicts());
for (const button of form.querySelectorAll("[data-action]")) button.addEventListener("click", actions[button.dataset.action]);
form.addEventListener("submit", () => {
  form.elements.rows.value = JSON.stringify(rows.map(({ source, duplicate, cells }) => ({ source, duplicate, cells })));
  unsaved = false;
});
window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
drawHead();
draw();
drawSelection();

// Blocks of cells as a spreadsheet copies and pastes them: tabs between cells, and a line for each row.

// A cell is in quotes if it holds a line break. Quotes never span a tab, or two ditto marks would join their cells.
const QUOTED = /(?<=^|[\t\n])"((?:[^"\t]|"")*)"(?=$|[\t\n])/g;

export function fromSpreadsheet(text) {
  const plain = text.replace(/\r\n?/g, "\n").replace(QUOTED, (_, cell) => cell.replaceAll('""', '"').replaceAll("\n", " "));
  const tidy = (cell) => cell.replace(/\s+/g, " ").trim().replace(/^'(?=[=+\-@])/, "");
  return plain.replace(/\n$/, "").split("\n").map((line) => line.split("\t").map(tidy));
}

export const forSpreadsheet = (lines) => lines.map((cells) => cells.map(escaped).join("\t")).join("\n");

// A spreadsheet would run text that starts like a formula, unless an apostrophe comes first.
function escaped(cell) {
  const text = cell.replaceAll("\t", " ");
  const safe = /^\s*[=+\-@]/.test(text) && Number.isNaN(Number(text.replace(/%$/, ""))) ? `'${text}` : text;
  return safe.includes('"') ? `"${safe.replaceAll('"', '""')}"` : safe;
}

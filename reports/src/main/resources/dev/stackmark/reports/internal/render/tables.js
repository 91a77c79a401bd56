// Sorting, filtering and paging for every table. Rows are kept as arrays of the texts that they show, and only
// those of the current page are in the document.
"use strict";

const PAGE_SIZE = 25;
const FEWEST_ROWS_TO_FILTER = 8;
const TEXT_KINDS = ["text", "name"];
const collator = new Intl.Collator("en", { numeric: true });

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function readCell(td) {
  return td.classList.contains("names") ? Array.from(td.querySelectorAll("div"), (div) => div.textContent) : td.textContent;
}

// A list counts as its length, and "-Xss256k" as 256. An empty cell, or a word such as "failed", is NaN.
function toNumber(value) {
  return Array.isArray(value) ? value.length : parseFloat(value.replaceAll(",", "").match(/-?\d[\d.]*/));
}

// Lets a long qualified name wrap after its dots and commas, and not in the middle of a word.
function breakable(text) {
  return text.length <= 20 ? [text] : text.split(/(?<=[.,$(/])/).flatMap((part) => [part, element("wbr", {})]);
}

// The same markup as the `cell` macro of blocks.ftlh.
function makeCell(value, column) {
  const td = element("td", { className: column.kind });
  if (!Array.isArray(value)) {
    td.append(...breakable(value));
    td.classList.toggle("plus", value.startsWith("+"));
    td.classList.toggle("minus", value.startsWith("-"));
    if (column.longest > 0) td.style.setProperty("--bar", (100 * toNumber(value)) / column.longest || 0);
  } else if (value.length > 0) {
    const names = value.map((name) => element("div", {}, ...breakable(name)));
    td.append(element("details", {}, element("summary", {}, value.length), ...names));
  }
  return td;
}

class SortableTable {
  constructor(section) {
    this.body = section.querySelector("tbody");
    this.columns = Array.from(section.querySelectorAll("th"), (th) => ({ th, kind: th.className, longest: +th.dataset.longest }));
    this.rows = Array.from(this.body.rows, (tr) => Array.from(tr.cells, readCell))
      .concat(JSON.parse(section.querySelector("script").textContent))
      .map((values) => ({ values }));
    this.words = [];
    this.columns.forEach((column, index) => {
      column.th.append(element("button", { type: "button", onclick: () => this.sortBy(index) }, ...column.th.childNodes));
    });
    if (this.rows.length >= FEWEST_ROWS_TO_FILTER) this.addControls(section);
    this.select();
  }

  addControls(section) {
    const filter = element("input", { type: "search", placeholder: "Filter", ariaLabel: "Filter the rows" });
    filter.oninput = () => {
      this.words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
      this.select();
    };
    section.querySelector(".head").append(filter);
    this.status = element("output", {});
    this.previous = element("button", { type: "button", onclick: () => this.show(this.first - PAGE_SIZE) }, "Previous");
    this.next = element("button", { type: "button", onclick: () => this.show(this.first + PAGE_SIZE) }, "Next");
    section.append(element("div", { className: "pager" }, this.status, this.previous, this.next));
  }

  // Words start from A and figures from the largest. Cells without a figure come last either way.
  sortBy(index) {
    const { th, kind } = this.columns[index];
    const isText = TEXT_KINDS.includes(kind);
    const ascending = th.ariaSort ? th.ariaSort === "descending" : isText;
    const sign = ascending ? 1 : -1;
    for (const column of this.columns) column.th.ariaSort = null;
    th.ariaSort = ascending ? "ascending" : "descending";
    for (const row of this.rows) row.key = isText ? row.values[index] : toNumber(row.values[index]);
    this.rows.sort(isText
      ? (a, b) => sign * collator.compare(a.key, b.key)
      : (a, b) => Number.isNaN(a.key) - Number.isNaN(b.key) || sign * (a.key - b.key) || 0);
    this.select();
  }

  select() {
    const matches = (row) => {
      row.text ??= row.values.filter((value) => !Array.isArray(value)).join("\t").toLowerCase();
      return this.words.every((word) => row.text.includes(word));
    };
    this.selected = this.words.length > 0 ? this.rows.filter(matches) : this.rows;
    this.show(0);
  }

  show(first) {
    const page = this.selected.slice(first, first + PAGE_SIZE);
    this.first = first;
    this.body.replaceChildren(...page.map((row) => element("tr", {}, ...row.values.map((value, i) => makeCell(value, this.columns[i])))));
    if (!this.status) return;
    const [from, to, all] = [first + 1, first + page.length, this.selected.length].map((n) => n.toLocaleString("en"));
    this.status.value = page.length > 0 ? `${from}–${to} of ${all}` : "No row matches.";
    this.previous.hidden = this.next.hidden = this.selected.length <= PAGE_SIZE;
    this.previous.disabled = first === 0;
    this.next.disabled = first + PAGE_SIZE >= this.selected.length;
  }
}

for (const table of document.querySelectorAll("table")) new SortableTable(table.closest("section"));

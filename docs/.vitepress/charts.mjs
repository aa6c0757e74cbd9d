/** The tables that get a bar chart, by the start of their heading, and the column of shares to draw. */
const CHARTS = [
  ["### Share of the true optimum", "mean"],
  ["### `auto` on 100,000 boxes", "certified share"],
];

/**
 * Draws the charts from the page's own tables, so that each figure is written down once.
 * @param {string} page
 */
export function withCharts(page) {
  return CHARTS.reduce((text, [heading, column]) => {
    const table = new RegExp(`${heading}.*\\n\\n((?:\\|.*\\n)+)`).exec(text);
    if (!table) throw new Error(`benchmarks.md has no table under "${heading}"`);
    const [header, , ...rows] = table[1]
      .trim()
      .split("\n")
      .map((line) => line.split("|").map((cell) => cell.trim().replaceAll("`", "")));
    const bars = rows.map(
      (row) => `<span>${row[1]}</span><i style="width:${100 * Number(row[header.indexOf(column)])}%"></i>`,
    );
    const chart = `<div class="shares" role="img" aria-label="The column ${column}, as bars from 0 to 1">${bars.join("")}</div>`;
    return text.replace(table[0], () => `${table[0]}\n${chart}\n`);
  }, page);
}

// Saving a table as CSV, and a chart as an SVG file that stands by itself.

function download(name, type, content) {
  const address = URL.createObjectURL(new Blob([content], { type }));
  html("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60000);
}

// Without the byte-order mark, Excel assumes a legacy code page.
const downloadCsv = (name, text) => download(name, "text/csv", `\ufeff${text}`);
const withoutIsolates = (text) => text.replace(/[\u2068\u2069]/g, "");

// What a spreadsheet would take for a formula gets an apostrophe, as in the commands' files.
function csvCell(cell) {
  const chips = Array.from(cell.querySelectorAll(".morphs > *"), (each) => each.textContent);
  const text = withoutIsolates(chips.length ? chips.join(" ") : cell.textContent);
  if (/^\d{1,3}(,\d{3})*$/.test(text)) return text.replaceAll(",", "");
  return `"${(/^'*([\t\r\n]|\s*[-+=@＋－＝＠])/.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;
}

// A card's file is that of its series, if it has one, and otherwise its tables as they are shown.
function saveTables(id, name) {
  const lines = Array.from(byId(id).querySelectorAll("h3, tr"), (row, place) => {
    const gap = place && (!row.cells || row.closest("thead")) ? "\r\n" : "";
    return `${gap}${Array.from(row.cells ?? [row.lastChild], csvCell).join(",")}\r\n`;
  });
  downloadCsv(name, data.csv[name] ?? lines.join(""));
}

const DRAWN = [
  "fill", "fill-opacity", "stroke", "stroke-width", "stroke-linejoin", "stroke-dasharray",
  "opacity", "font-family", "font-size", "font-weight",
];

// Drawing programs know none of the newer notations for colours.
function plainColour(colour) {
  const pen = html("canvas", { width: 1, height: 1 }).getContext("2d");
  pen.fillStyle = colour;
  pen.fillRect(0, 0, 1, 1);
  return `rgb(${pen.getImageData(0, 0, 1, 1).data.slice(0, 3).join(", ")})`;
}

// What the page says around a chart, which the file must say by itself.
function keyToSave(id, chart) {
  if (id === "map") return [...classKey(), ["faint: not yet heard, or not picked out", null]];
  return [
    ...(isPair && id !== "affixes" ? runKey() : []),
    ...(chart.querySelector(".band") ? [["every other phase", svg("rect", { class: "band grid", x: 4, y: -6, width: 14, height: 12 })]] : []),
    [`${byId("now").querySelector("b").textContent}; later is faint`, line("cursor", 11, -6, 11, 6)],
  ];
}

// A saved chart has no style sheet, so each shape takes its looks along: those of the light page.
function saveChart(id) {
  const chart = byId(id).querySelector("svg");
  const [width, height] = ["width", "height"].map((name) => Number(chart.getAttribute(name)));
  const [key, keyHeight] = keyOf(keyToSave(id, chart), width);
  const frame = { width: width + 24, height: height + keyHeight + 52 };
  const file = svg("svg", { ...frame, viewBox: `0 0 ${frame.width} ${frame.height}` },
    label(12, 24, byId(id).closest("section").querySelector("h2").firstChild.textContent, "start", "strong"),
    svg("g", { transform: "translate(12 38)" }, Array.from(chart.cloneNode(true).children)),
    svg("g", { transform: `translate(12 ${height + 46})` }, key));
  document.documentElement.classList.add("light");
  byId(id).replaceChildren(file);
  const colours = new Map();
  for (const shape of file.querySelectorAll(":not(g, title, clipPath), .later")) {
    const style = getComputedStyle(shape);
    for (const name of DRAWN) {
      const value = style.getPropertyValue(name);
      if (value.startsWith("okl") && !colours.has(value)) colours.set(value, plainColour(value));
      shape.setAttribute(name, colours.get(value) ?? value);
    }
  }
  byId(id).replaceChildren(chart);
  document.documentElement.classList.remove("light");
  for (const shape of file.querySelectorAll("[style]")) shape.removeAttribute("style");
  // Other programs paint a text's halo over it, and some draw the marks of direction as boxes.
  for (const text of file.querySelectorAll("text")) {
    text.setAttribute("stroke", "none");
    if (!isRightToLeft(text.textContent)) text.textContent = withoutIsolates(text.textContent);
  }
  file.prepend(svg("rect", { ...frame, fill: "#ffffff" }));
  download(`${id}.svg`, "image/svg+xml", new XMLSerializer().serializeToString(file));
}

document.addEventListener("click", ({ target }) => {
  const { chart, table: id, file } = target.dataset ?? {};
  if (chart) saveChart(chart);
  if (id) saveTables(id, file ?? `${id}.csv`);
});

// The map of word categories. It is made at the last step, and words not yet heard are faint.

let chosenClass = null;

// Blue and orange belong to the roles, so classes take these hues, and then other shades of them.
const CLASS_HUES = [150, 345, 100, 305, 190];

function inClassColour(element, category) {
  const round = Math.floor(category / CLASS_HUES.length);
  element.style.setProperty("--hue", CLASS_HUES[category % CLASS_HUES.length]);
  element.style.setProperty("--shade", [0, 0.14, -0.15][round % 3]);
  element.classList.add("category");
  return element;
}

// The commonest words are written out, as long as there is room. The others are dots.
function placedWords(points, width, height) {
  const boxes = [];
  return points.map((point) => {
    const half = 4 * Array.from(point.word).length + 3;
    const [x, y] = [36 + point.x * (width - 72), 12 + point.y * (height - 24)];
    const isInside = half <= x && x + half <= width;
    const fits = isInside && boxes.every((box) => Math.abs(box.x - x) > box.half + half || Math.abs(box.y - y) > 13);
    if (fits) boxes.push({ x, y, half });
    return { ...point, x, y, fits };
  });
}

function drawMap(view) {
  if (data.categories.missing) return;
  const step = stepOf(view, 0);
  const width = widthOf("map");
  const height = width < 500 ? 400 : 480;
  const isChosen = (point) => chosenClass === null || point.category === chosenClass;
  const { points } = data.categories;
  const ordered = [...points.filter(isChosen), ...points.filter((point) => !isChosen(point))];
  const placed = placedWords(ordered, width, height).sort((one, other) => one.fits - other.fits);
  const marks = placed.map((point) => {
    const isHeard = parseInt(runs[0].lives.get(point.word)?.[0] ?? "0", 10) <= step;
    const mark = point.fits
      ? label(point.x, point.y + 4, isolatedText(point.word), "middle", "name")
      : svg("circle", { class: "speck", cx: point.x, cy: point.y, r: 2 });
    const title = svg("title", {}, `${isolatedText(point.word)}: class ${point.category}`);
    return inClassColour(svg("g", { class: isHeard && isChosen(point) ? null : "later" }, title, mark), point.category);
  });
  showChart("map", null, height, "Frequent words, placed by their contexts and coloured by class", marks);
}

const classKey = () => data.categories.classes.map(({ number: category, words }) => [
  `${category}: ${isolatedText(words.slice(0, 2).join(", "))}`,
  inClassColour(svg("circle", { class: "name", cx: 12, r: 6 }), category),
]);

function drawClasses(redraw) {
  if (data.categories.missing) return;
  const buttons = data.categories.classes.map(({ number: category, words, affixes }) => {
    const typical = affixes.length ? note(" ", joined(affixes.map(isolated), " ")) : null;
    const each = button([html("b", {}, `${category} `), joined(words.slice(0, 4).map(isolated), ", "), typical], () => {
      chosenClass = chosenClass === category ? null : category;
      for (const other of buttons) other.setAttribute("aria-pressed", other === each && chosenClass !== null);
      redraw();
    });
    each.setAttribute("aria-pressed", false);
    return inClassColour(each, category);
  });
  show("classes", buttons);
}

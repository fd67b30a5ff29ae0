// What the charts share: the axis of ages or steps, the phases behind it, and the cursor.

function roundTicks(top, most) {
  const power = 10 ** Math.floor(Math.log10(top / most));
  const gap = Math.max(1, [1, 2, 5, 10].map((times) => times * power).find((each) => top / each <= most));
  return Array.from({ length: Math.ceil(top / gap) + 1 }, (_, place) => place * gap);
}

function ticksOf({ kind, first, last }, width) {
  if (kind === "linear") return roundTicks(last, Math.max(3, (width / (width > 420 ? 60 : 40)) * (last / (last - first))));
  if (kind === "age") {
    const gap = [0.5, 1, 2, 3, 6, 12, 24, 60].find((each) => (width * each) / (last - first) >= (each < 1 ? 90 : 33)) ?? 120;
    return Array.from({ length: last / gap + 1 }, (_, place) => place * gap);
  }
  const decade = width / Math.log10(last / first);
  const times = decade > (width > 420 ? 170 : 105) ? [1, 2, 5] : decade > 62 ? [1, 3] : [1];
  return Array.from({ length: 12 }, (_, power) => times.map((each) => each * 10 ** power)).flat();
}

function axisOf(scale, left, right) {
  const { first, last } = scale;
  const warp = scale.kind === "log" ? Math.log10 : (at) => at;
  const x = (at) => left + ((warp(Math.max(at, first)) - warp(first)) / (warp(last) - warp(first))) * (right - left);
  const ticks = ticksOf(scale, right - left).filter((at) => first <= at && at <= last);
  return { scale, left, right, ticks, x, ofStep: (run, step) => x(scale.place(run, step)) };
}

const path = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
const label = (x, y, text, anchor = "start", style = null) =>
  svg("text", { x, y, "text-anchor": anchor, class: style }, text);
const line = (style, x1, y1, x2, y2, ...children) => svg("line", { class: style, x1, y1, x2, y2 }, children);

// Two runs have phases of their own, which one background cannot show.
const phaseEdges = (axis) => (isPair ? [] : runs[0].phases)
  .map((phase) => [phase.start - 1, phase.end].map((step) => axis.ofStep(runs[0], step)));

function phaseBands(axis, top, bottom) {
  return phaseEdges(axis).map(([x, end], place) =>
    (place % 2 ? svg("rect", { class: "band", x, y: top, width: end - x, height: bottom - top }) : null));
}

function sessionMarks(axis, bottom) {
  return runs.map((run, place) => run.sessions.length > 200 ? null : run.sessions.map((session) => {
    const [x, y] = [axis.ofStep(run, session.end), bottom - 4 * (runs.length - place - 1)];
    const title = svg("title", {}, stepInWords(run, session.end));
    const isShown = session.start <= session.end && axis.scale.place(run, session.end) >= axis.scale.first;
    return isShown ? line(`session ${run.style}`, x, y - 4, x, y, title) : null;
  }));
}

const showsAgesBelow = (axis) => axis.scale.kind !== "age" && !isPair && runs[0].isDated;
const axisHeight = (axis) => (showsAgesBelow(axis) ? 51 : 37);

function axisLabels(axis, bottom) {
  const isAge = axis.scale.kind === "age";
  const written = isAge ? ageInWords : axis.right - axis.left > 420 ? number : compact;
  const name = isAge ? "age" : showsAgesBelow(axis) ? "words heard, and age" : "words heard";
  const hasSessions = runs.some((run) => run.sessions.length && run.sessions.length <= 200);
  return [
    line("grid", axis.left, bottom, axis.right, bottom),
    sessionMarks(axis, bottom),
    axis.ticks.map((at) => [
      line("grid", axis.x(at), bottom, axis.x(at), bottom + 4),
      label(axis.x(at), bottom + 17, written(at), "middle", "tick"),
      showsAgesBelow(axis) ? label(axis.x(at), bottom + 31, ageOrSession(runs[0], at).split(".")[0], "middle", "age") : null,
    ]),
    label((axis.left + axis.right) / 2, bottom + axisHeight(axis) - 4, name + (hasSessions ? "; a mark for each session" : ""), "middle"),
  ];
}

// Draws marks twice: faint over the whole run, and in full up to the cursor.
function untilNow(id, x, top, bottom, marks) {
  return [
    svg("clipPath", { id: `${id}-past` }, svg("rect", { width: x, height: bottom + 8 })),
    svg("g", { class: "later" }, marks()),
    svg("g", { "clip-path": `url(#${id}-past)` }, marks()),
    line("cursor", x, top, x, bottom),
  ];
}

// Sets out a chart's key in as many lines as it needs. An item is its name and a mark 18 wide.
function keyOf(items, width) {
  let [x, y] = [0, 10];
  const marks = items.map(([name, mark]) => {
    const room = 36 + 7 * Array.from(name).length;
    if (x && x + room - 12 > width) [x, y] = [0, y + 18];
    x += room;
    return svg("g", { class: "key", transform: `translate(${x - room} ${y})` }, mark, label(23, 4, name));
  });
  return [marks, y + 16];
}

const shortened = (text, most) => (Array.from(text).length > most ? `${Array.from(text).slice(0, most - 1).join("")}…` : text);
const swatch = (style) => svg("rect", { class: `swatch ${style}`, x: 4, y: -5, width: 14, height: 10, rx: 2 });

const runKey = () => runs.map((run) => [`${run.letter} ${isolatedText(shortened(run.name, 24))}`, swatch(run.style)]);

const axesDrawn = new Map();
// A chart is drawn at its true size, so that its text keeps its size on any screen.
const widthOf = (id) => Math.max(240, byId(id).clientWidth);

function showChart(id, axis, height, description, ...children) {
  const width = widthOf(id);
  const frame = { width, height, viewBox: `0 0 ${width} ${height}` };
  if (axis) axesDrawn.set(id, axis);
  show(id, svg("svg", { ...frame, role: "img", "aria-label": description }, children));
}

// The slider's stop for a click on a chart: that of the mark under the pointer, or else the nearest.
function stopUnder(id, event) {
  const [axis, x] = [axesDrawn.get(id), event.clientX - byId(id).getBoundingClientRect().left];
  const marked = axis.scale.stops.indexOf(Number(event.target.dataset.at));
  if (marked >= 0) return marked;
  const distances = axis.scale.stops.map((at) => Math.abs(axis.x(at) - x));
  return distances.lastIndexOf(Math.min(...distances));
}

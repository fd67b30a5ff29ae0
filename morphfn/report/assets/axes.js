// What the charts share: the axis of steps, the phases behind it, and the cursor.

function roundTicks(top, most) {
  const power = 10 ** Math.floor(Math.log10(top / most));
  const gap = Math.max(1, [1, 2, 5, 10].map((times) => times * power).find((each) => top / each <= most));
  return Array.from({ length: Math.ceil(top / gap) + 1 }, (_, place) => place * gap);
}

// A logarithmic axis starts at a power of ten, which may be the last before anything happens.
function stepAxis(left, right, logarithmic, earliest = 10) {
  const last = Math.max(data.steps, 2);
  const first = !logarithmic ? 0 : last < 1000 ? 1 : 10 ** Math.max(1, Math.floor(Math.log10(earliest)));
  const warp = logarithmic ? Math.log10 : (step) => step;
  const share = (step) => (warp(Math.max(step, first)) - warp(first)) / (warp(last) - warp(first));
  const ticks = logarithmic
    ? Array.from({ length: 12 }, (_, power) => first * 10 ** power)
    : roundTicks(last, Math.max(2, (right - left) / 70));
  return {
    left,
    right,
    first,
    ticks: ticks.filter((step) => step <= last),
    x: (step) => left + share(step) * (right - left),
  };
}

const path = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
const label = (x, y, text, anchor = "start", style = null) =>
  svg("text", { x, y, "text-anchor": anchor, class: style }, text);

const phaseAt = (step) => data.phases.findIndex((phase) => phase.start <= step && step <= phase.end);

function phaseBands(axis, top, bottom) {
  return data.phases.map((phase, place) => {
    const x = axis.x(phase.start - 1);
    const box = { x, y: top, width: axis.x(phase.end) - x, height: bottom - top };
    return place % 2 ? svg("rect", { class: "band", ...box }) : null;
  });
}

function stepLabels(axis, bottom) {
  const written = axis.right - axis.left > 420 ? number : compact;
  return [
    svg("line", { class: "grid", x1: axis.left, x2: axis.right, y1: bottom, y2: bottom }),
    axis.ticks.map((step) => [
      svg("line", { class: "grid", x1: axis.x(step), x2: axis.x(step), y1: bottom, y2: bottom + 4 }),
      label(axis.x(step), bottom + 17, (step === axis.first && step > 1 ? "≤" : "") + written(step), "middle"),
    ]),
    label((axis.left + axis.right) / 2, bottom + 33, "words heard", "middle"),
  ];
}

// Draws marks twice: faint over the whole run, and in full up to the cursor.
function untilNow(id, x, top, bottom, marks) {
  return [
    svg("clipPath", { id: `${id}-past` }, svg("rect", { width: x, height: bottom + 8 })),
    svg("g", { class: "later" }, marks()),
    svg("g", { "clip-path": `url(#${id}-past)` }, marks()),
    svg("line", { class: "cursor", x1: x, x2: x, y1: top, y2: bottom }),
  ];
}

const axesDrawn = new Map();
// A chart is drawn at its true size, so that its text keeps its size on any screen.
const widthOf = (id) => Math.max(240, byId(id).clientWidth);

function showChart(id, axis, height, description, ...children) {
  const width = widthOf(id);
  const frame = { width, height, viewBox: `0 0 ${width} ${height}` };
  if (axis) axesDrawn.set(id, axis);
  show(id, svg("svg", { ...frame, role: "img", "aria-label": description }, children));
}

function showEmpty(id, ...message) {
  show(id, html("p", { class: "empty" }, message));
  document.querySelector(`[data-chart=${id}]`).hidden = true;
}

// The moment whose place on a chart is nearest to the pointer.
function momentUnder(id, event) {
  const x = event.clientX - byId(id).getBoundingClientRect().left;
  const distances = data.moments.map(({ step }) => Math.abs(axesDrawn.get(id).x(step) - x));
  return distances.lastIndexOf(Math.min(...distances));
}

// The line charts: the grammar's size, its description length, and the learning curve.

const COLOURS = ["first", "second", "third"];
const percent = (value) => `${value.toFixed(1)}%`;

function drawLines(id, index, logarithmic, lines, options = {}) {
  const { written = number, tick = compact, ceiling, aside } = options;
  const width = widthOf(id);
  const [top, bottom] = [50, 158];
  const axis = stepAxis(40, width - 12, logarithmic);
  const levels = roundTicks(ceiling ?? Math.max(1, ...lines.flatMap(([, of]) => data.moments.map(of))), 4);
  const y = (value) => bottom - ((bottom - top) * value) / levels.at(-1);
  const now = data.moments[index];
  const x = axis.x(now.step);
  const strokes = () => lines.map(([, of], place) => svg("path", {
    class: `line ${COLOURS[place]}`,
    d: path(data.moments.map((moment) => [axis.x(moment.step), y(of(moment))])),
  }));
  const readings = lines.map(([name, of]) => `${name} ${written(of(now))}`).join(", ");
  showChart(id, axis, bottom + 37, `At step ${number(now.step)}: ${readings}`,
    phaseBands(axis, top, bottom),
    levels.map((level) => [
      svg("line", { class: "grid", x1: axis.left, x2: axis.right, y1: y(level), y2: y(level) }),
      label(axis.left - 6, y(level) + 4, tick(level), "end"),
    ]),
    stepLabels(axis, bottom),
    untilNow(id, x, top, bottom, strokes),
    aside ? [label(width / 3, 15, aside[1], "start", "label"), label(width / 3, 31, aside[0])] : null,
    lines.map(([name, of], place) => svg("g", { class: COLOURS[place] },
      label((place * width) / 3, 15, written(of(now)), "start", "label reading"),
      label((place * width) / 3, 31, name),
      svg("circle", { class: "dot", cx: x, cy: y(of(now)), r: 4.5 }))));
}

function drawCurves(index, logarithmic) {
  const sizes = ["words", "morphs", "signatures"].map((name) => [name, (moment) => moment[name]]);
  drawLines("size", index, logarithmic, sizes);
  const bits = (moment) => moment.description_length;
  const perWord = bits(data.moments[index]) / Math.max(1, data.moments[index].words);
  drawLines("length", index, logarithmic, [["bits", bits]], { aside: ["bits per word", perWord.toFixed(1)] });
  if (!data.goldWords) {
    return showEmpty("curve", "No gold was given. Write the report again with ", code("--gold FILE"), " to see it.");
  }
  const scores = [["BPR F1", (moment) => 100 * moment.bpr], ["pooled F1", (moment) => 100 * moment.pooled]];
  drawLines("curve", index, logarithmic, scores, { written: percent, tick: (level) => `${level}%`, ceiling: 100 });
}

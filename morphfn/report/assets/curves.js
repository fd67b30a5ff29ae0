// The line charts. A line's dashes say what it measures, and its colour says in which run.

const DASHES = ["solid", "dashed", "dotted"];
const percent = (value) => `${value.toFixed(1)}%`;

function drawLines(id, view, lines, options = {}) {
  const { written = number, tick = compact, ceiling, asides = [], has = () => true } = options;
  const width = widthOf(id);
  const top = 32 + 18 * runs.length;
  const bottom = top + 108;
  const axis = axisOf(view.scale, 40, width - 16);
  const points = view.scale.points.map((all) => all.filter(({ at }) => at >= view.scale.stops[0]).filter(has));
  // Not every stop is scored, so a reading may be an earlier one, which then says so.
  const now = view.now.map((point, place) => (!point || has(point) ? point : runs[place].moments.findLast((each) => each.step < point.step && has(each))));
  const isEarlier = (place) => now[place] && now[place] !== view.now[place];
  const levels = roundTicks(ceiling ?? Math.max(1, ...lines.flatMap(([, of]) => points.flat().map(of))), 4);
  const y = (value) => bottom - ((bottom - top) * value) / levels.at(-1);
  const strokes = () => runs.map((run, place) => points[place].length ? lines.map(([, of], index) => svg("path", {
    class: `line ${DASHES[index]} ${run.style}`,
    d: path(points[place].map((point) => [axis.x(point.at), y(of(point))])),
  })) : null);
  const figures = [...lines, ...asides];
  const reading = ([, of, write = written], place) => (now[place] ? write(of(now[place])) : "–");
  const indent = isPair ? 16 : 0;
  const column = (index) => indent + (index * (width - indent - 24)) / Math.max(2.4, figures.length);
  const description = runs.map((run, place) =>
    `At ${stepInWords(run, now[place]?.step ?? 0)}: ${figures.map((each) => `${each[0]} ${reading(each, place)}`).join(", ")}`);
  showChart(id, axis, bottom + axisHeight(axis), description.join(". "),
    phaseBands(axis, top, bottom),
    levels.map((level) => [line("grid", axis.left, y(level), axis.right, y(level)), label(axis.left - 6, y(level) + 4, tick(level), "end")]),
    axisLabels(axis, bottom),
    untilNow(id, axis.x(view.at), top, bottom, strokes),
    figures.map(([name], index) => index < lines.length
      ? [line(`line ${DASHES[index]} key`, column(index), top - 23, column(index) + 16, top - 23), label(column(index) + 20, top - 19, name)]
      : label(column(index), top - 19, name)),
    runs.map((run, place) => svg("g", { class: run.style },
      isPair ? label(0, 15 + 18 * place, run.letter, "start", "letter") : null,
      figures.map((each, index) => label(column(index), 15 + 18 * place, reading(each, place), "start", "label reading")),
      isEarlier(place) ? label(width, 15 + 18 * place, `at ${number(now[place].step)}`, "end", "age") : null,
      now[place] ? lines.map(([, of]) => svg("circle", { class: "dot", cx: axis.ofStep(run, now[place].step), cy: y(of(now[place])), r: 4 })) : null)));
}

function drawCurves(view) {
  if (!longestRun) return;
  drawLines("size", view, ["words", "morphs", "signatures"].map((name) => [name, (point) => point[name]]));
  const bits = (point) => point.description_length;
  const perWord = ["bits per word", (point) => bits(point) / Math.max(1, point.words), (value) => value.toFixed(1)];
  drawLines("length", view, [["bits", bits]], { asides: [perWord] });
  // BPR is high before anything is learned, so the pooled score leads.
  const scores = [["pooled F1", (point) => 100 * point.pooled], ["BPR F1", (point) => 100 * point.bpr]];
  if (data.goldWords) drawLines("curve", view, scores, { written: percent, tick: (level) => `${level}%`, ceiling: 100, has: (point) => point.bpr !== null });
}

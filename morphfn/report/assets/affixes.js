// The affixes over time: a row for each, with a lane for each run.

// Where there are both, the chart draws the resamples' intervals, as seeds say less.
const hasIntervals = runs.some((run) => run.intervals.length);
const hasRanges = hasIntervals || runs.some((run) => run.ranges.length);
const RIBBON = isPair ? 8 : 10.5;
const LANE = (isPair ? 17 : 24) + (hasRanges ? 8 : 0);
const ROW = isPair ? 2 * LANE + 6 : LANE;

function rangeOfAffix(run, name) {
  const row = (hasIntervals ? run.intervals : run.ranges).find((each) => each.affix === name);
  const [low, high] = hasIntervals ? [row?.low_step, row?.high_step] : [row?.earliest_step, row?.latest_step];
  return low ? { low, high, median: row.median_step } : null;
}

const hasDates = (width) => width > 520;
const dateOf = (run, step) => sessionAt(run, step)?.age ?? number(step);

function affixStory(name, run, affix) {
  const whose = isolatedText(name) + (isPair ? ` in ${run.letter}` : "");
  if (!affix) return `${whose}: never used`;
  const productive = affix.productive ? `productive at ${stepInWords(run, affix.productive)}` : "never productive";
  return `${whose}: first in ${isolatedText(affix.firstWord)} at ${stepInWords(run, affix.first)}, ${productive}`;
}

function ribbon({ run, place, affix, style, y }, axis, mostStems) {
  if (!affix) return null;
  const edge = axis.scale.points[place].filter(({ step }) => step >= affix.first)
    .map(({ at, index }) => [axis.x(at), RIBBON * Math.sqrt(affix.stems[index] / mostStems)]);
  const side = (sign) => edge.map(([x, half]) => [x, y + sign * half]);
  const x = axis.ofStep(run, affix.first);
  return svg("g", { class: style },
    line("thread", x, y, axis.ofStep(run, run.steps), y),
    svg("path", { class: "ribbon", d: path([[x, y], ...side(-1), ...side(1).reverse()]) }));
}

const diamond = (x, y) => svg("path", { class: "median", d: `${path([[x - 4, y], [x, y - 4], [x + 4, y], [x, y + 4]])}Z` });
const cap = (x, y) => line("whisker", x, y - 3, x, y + 3);

// A range is open, and dashed, if the affix never became productive in some of the runs.
function rangeBar(run, range, axis, y) {
  if (!range) return null;
  const [from, to] = [range.low, range.high ?? run.steps].map((step) => axis.ofStep(run, step));
  return svg("g", { class: "range" },
    line(range.high ? "whisker" : "whisker open", from, y, to, y),
    cap(from, y),
    range.high ? cap(to, y) : null,
    range.median ? diamond(axis.ofStep(run, range.median), y) : null);
}

function laneMarks({ name, run, place, affix, style, y }, axis, view, width) {
  const step = stepOf(view, place);
  const mark = (kind, at, r) => svg("circle", {
    class: kind + (at <= step ? "" : " later"), cx: axis.ofStep(run, at), cy: y, r, "data-at": axis.scale.place(run, at), "data-step": at,
  });
  const isCrowded = affix?.productive && axis.ofStep(run, affix.productive) - axis.ofStep(run, affix.first) < 5;
  return svg("g", { class: `lane ${style}` },
    svg("title", {}, affixStory(name, run, affix)),
    isPair ? label(axis.left - 12, y + 4, run.letter, "end", "letter") : null,
    rangeBar(run, rangeOfAffix(run, name), axis, y + LANE / 2 - 2),
    affix?.productive ? mark("dot", affix.productive, 5.5) : null,
    affix ? mark("ring", affix.first, isCrowded ? 2 : 3.25) : null,
    affix?.productive && hasDates(width) ? label(width - 48, y + 4, dateOf(run, affix.productive), "end", affix.productive <= step ? "date" : "date later") : null,
    affix?.first <= step ? label(width, y + 4, number(affix.stems[view.now[place].index]), "end", "strong") : null);
}

function phaseNames(axis, y, step) {
  return phaseEdges(axis).map(([from, to], place) => {
    const name = to - from > 58 ? `Phase ${place + 1}` : to - from > 12 ? `${place + 1}` : "";
    return label((from + to) / 2, y, name, "middle", place === phaseAt(runs[0], step) ? "strong" : null);
  });
}

function affixKey(width) {
  const roles = [...new Set(data.affixes.map((affix) => affix.role))].sort();
  return keyOf([
    ...(isPair ? runKey() : roles.map((role) => [role, swatch(role)])),
    ["first use", svg("circle", { class: "ring", cx: 13, r: 3.25 })],
    ["productive", svg("circle", { class: "dot", cx: 12, r: 5.5 })],
    ["stems that take it", svg("path", { class: "ribbon", d: path([[0, 0], [18, -6], [18, 6]]) })],
    ...(hasRanges ? [[`median and ${hasIntervals ? "interval of resamples" : "range of seeds"}`, [line("whisker", 1, 0, 18, 0), cap(1, 0), cap(18, 0), diamond(9.5, 0)]]] : []),
  ], width);
}

function drawAffixes(view) {
  if (!data.affixes.length) return;
  const width = widthOf("affixes");
  const names = data.affixes.map((affix) => shortened(carried(affix.label), 9));
  const labelsEnd = 8 + 9 * Math.max(...names.map((name) => Array.from(name).length));
  const axis = axisOf(view.scale, labelsEnd + (isPair ? 32 : 14), width - (hasDates(width) ? 124 : 48));
  const [key, top] = affixKey(width);
  const rowTop = (row) => top + 22 + ROW * row;
  const bottom = rowTop(data.affixes.length) + 10;
  const lanes = data.affixes.map(({ label: name, role }, row) => runs.map((run, place) => ({
    name, run, place,
    affix: run.affixes[row],
    style: isPair ? run.style : role,
    y: rowTop(row) + LANE * (place + 0.5) + (isPair ? 3 : 0) - (hasRanges ? 3 : 0),
  })));
  const mostStems = Math.max(1, ...lanes.flat().flatMap(({ affix }) => affix?.stems ?? []));
  const hasBegun = (row) => lanes[row].some(({ affix, place }) => affix?.first <= stepOf(view, place));
  showChart("affixes", axis, bottom + axisHeight(axis),
    lanes.flat().map(({ name, run, affix }) => affixStory(name, run, affix)).join(". "),
    key,
    phaseBands(axis, top, bottom),
    isPair ? names.map((_, row) => line("grid", 0, rowTop(row), width, rowTop(row))) : null,
    phaseNames(axis, top + 15, stepOf(view, 0)),
    label(width, top + 15, "stems", "end"),
    hasDates(width) ? label(width - 48, top + 15, "productive", "end") : null,
    axisLabels(axis, bottom),
    untilNow("affixes", axis.x(view.at), top + 20, bottom, () => lanes.flat().map((lane) => ribbon(lane, axis, mostStems))),
    data.affixes.map(({ label: name, role }, row) => svg("g", { class: `row ${role}` },
      filled(label(labelsEnd, (lanes[row][0].y + lanes[row].at(-1).y) / 2 + 5, isolatedText(names[row]), "end", hasBegun(row) ? "label" : "label later"), { "data-affix": name }, []),
      lanes[row].map((lane) => laneMarks(lane, axis, view, width)))));
}

// The affixes over time, the phases, and the signatures of one moment.

const ROW = 24;
const MOST_FRAMES = 8;

function affixStory(affix) {
  const productive = affix.productive ? `productive at step ${number(affix.productive)}` : "never productive";
  const word = isolatedText(affix.firstWord);
  return `${isolatedText(affix.label)}: first in ${word} at step ${number(affix.first)}, ${productive}`;
}

function ribbon(affix, axis, y, mostStems) {
  const half = (stems) => (ROW / 2 - 1.5) * Math.sqrt(stems / mostStems);
  const edge = data.moments
    .map(({ step }, place) => [step, half(affix.stems[place])])
    .filter(([step]) => step >= affix.first);
  const side = (sign) => edge.map(([step, width]) => [axis.x(step), y + sign * width]);
  const x = axis.x(affix.first);
  return svg("g", { class: affix.role },
    svg("line", { class: "thread", x1: x, x2: axis.right, y1: y, y2: y }),
    svg("path", { class: "ribbon", d: path([[x, y], ...side(-1), ...side(1).reverse()]) }));
}

function affixRow(affix, axis, y, index, width) {
  const { step } = data.moments[index];
  const unless = (happened) => (happened <= step ? "" : " later");
  const mark = (style, at, r) => svg("circle", { class: style + unless(at), cx: axis.x(at), cy: y, r });
  const letters = Array.from(affix.label);
  const name = letters.length > 9 ? `${letters.slice(0, 8).join("")}…` : affix.label;
  return svg("g", { class: `row ${affix.role}` },
    svg("title", {}, affixStory(affix)),
    label(axis.left - 10, y + 5, isolatedText(name), "end", `label${unless(affix.first)}`),
    mark("ring", affix.first, 3.25),
    affix.productive ? mark("dot", affix.productive, 5.5) : null,
    affix.first <= step ? label(width, y + 4, number(affix.stems[index]), "end", "strong") : null);
}

function phaseNames(axis, y, step) {
  return data.phases.map((phase, place) => {
    const [from, to] = [axis.x(phase.start - 1), axis.x(phase.end)];
    const name = to - from > 58 ? `Phase ${place + 1}` : to - from > 12 ? `${place + 1}` : "";
    return label((from + to) / 2, y, name, "middle", place === phaseAt(step) ? "strong" : null);
  });
}

function affixKey(isNarrow) {
  const [x, y] = isNarrow ? [0, 28] : [196, 10];
  return svg("g", { class: "key" },
    svg("circle", { class: "ring", cx: 5, cy: 10, r: 3.25 }),
    label(15, 14, "first use"),
    svg("circle", { class: "dot", cx: 90, cy: 10, r: 5.5 }),
    label(101, 14, "productive"),
    svg("path", { class: "ribbon", d: path([[x, y], [x + 24, y - 6], [x + 24, y + 6]]) }),
    label(x + 31, y + 4, "stems that take it"));
}

function drawAffixes(index, logarithmic) {
  if (!data.affixes.length) return showEmpty("affixes", "No word has been given an affix.");
  const { step } = data.moments[index];
  const width = widthOf("affixes");
  const isNarrow = width < 360;
  const longest = Math.max(...data.affixes.map((affix) => Array.from(affix.label).length));
  const earliest = Math.min(data.steps / 10, ...data.affixes.map((affix) => affix.first));
  const axis = stepAxis(18 + 9 * Math.min(longest, 9), width - 48, logarithmic, earliest);
  const top = isNarrow ? 44 : 26;
  const middle = (row) => top + 22 + ROW * (row + 0.5);
  const bottom = middle(data.affixes.length) - ROW / 2 + 4;
  const mostStems = Math.max(1, ...data.affixes.flatMap((affix) => affix.stems));
  const ribbons = () => data.affixes.map((affix, row) => ribbon(affix, axis, middle(row), mostStems));
  showChart("affixes", axis, bottom + 37, data.affixes.map(affixStory).join(". "),
    affixKey(isNarrow),
    phaseBands(axis, top, bottom),
    phaseNames(axis, top + 15, step),
    label(width, top + 15, "stems", "end"),
    stepLabels(axis, bottom),
    untilNow("affixes", axis.x(step), top + 20, bottom, ribbons),
    data.affixes.map((affix, row) => affixRow(affix, axis, middle(row), index, width)));
}

function drawPhases(step) {
  show("phases", data.phases.map((phase, place) =>
    html("li", { "aria-current": place === phaseAt(step) ? "step" : null, class: phase.start > step ? "later" : null },
      html("p", {}, html("b", {}, `Phase ${place + 1} `), note(`steps ${number(phase.start)} to ${number(phase.end)}`)),
      html("p", {},
        `${Math.round((100 * phase.affixed) / phase.new_words)}% of ${counted(phase.new_words, "new word")} affixed `,
        html("span", { class: "morphs" },
          phase.affixes.map(({ text, role }) => chip(isolated(marked(text, role)), role)))))));
}

function frameChip([before, after]) {
  const prefixes = before.map((text) => marked(text, "prefix")).join("");
  const suffixes = after.map((text) => marked(text, "suffix")).join("");
  if (!prefixes && !suffixes) return chip("Ø", "stem");
  return chip(isolated([prefixes, suffixes].filter(Boolean).join("…")), prefixes ? "prefix" : "suffix");
}

function drawSignatures({ paradigms, signatures, step }) {
  show("signatures-note", `${number(paradigms.length)} of the ${number(signatures)} at step ${number(step)}; Ø is the bare stem`);
  if (!paradigms.length) return show("signatures", note("No stem has been seen in two forms yet."));
  const row = ({ signature, stems, examples }) => {
    const bar = html("i");
    bar.style.width = `${(60 * stems) / paradigms[0].stems}%`;
    const more = signature.length - MOST_FRAMES;
    return html("tr", {},
      html("td", {}, html("span", { class: "morphs" },
        signature.slice(0, MOST_FRAMES).map(frameChip), more > 0 ? note(`and ${more} more`) : null)),
      html("td", {}, html("div", { class: "share" }, html("span", {}, number(stems)), bar)),
      html("td", {}, isolated(examples.join(", ") + (stems > examples.length ? ",\u00a0…" : ""))));
  };
  const header = ["forms", "stems", "most heard"].map((name) => html("th", { scope: "col" }, name));
  show("signatures", html("table", {},
    html("thead", {}, html("tr", {}, header)), html("tbody", {}, paradigms.map(row))));
}

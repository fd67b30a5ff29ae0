// The cards of text: phases, signatures, the spread over seeds, a given order, paradigms, affixes.

const MOST_FRAMES = 8;
const MOST_RANGES = 14;

function table(header, rows, style = "figures") {
  const head = html("tr", {}, header.map((name) => html("th", { scope: "col" }, typeof name === "string" ? isolated(name) : name)));
  const body = rows.map((row) => html("tr", {}, row.map((cell) => html("td", {}, typeof cell === "string" ? isolated(cell) : cell))));
  return html("div", { class: "scrolls" }, html("table", { class: style }, html("thead", {}, head), html("tbody", {}, body)));
}

function fitTables() {
  for (const box of document.querySelectorAll(".scrolls")) {
    box.classList.remove("tight");
    box.classList.toggle("tight", box.scrollWidth > box.clientWidth);
  }
}

const roleOf = (name) => (name.startsWith("-") ? "suffix" : name.endsWith("-") ? "prefix" : /^<.+>$/.test(name) ? "infix" : /.~$/.test(name) ? "reduplicant" : null);
const affixChip = (name) => (roleOf(name) ? chip(isolated(carried(name)), roleOf(name)) : isolated(name));

function drawPhases(view) {
  showRuns("phases", (run, place) => !run.phases.length ? note("It heard no word.") : html("ol", {}, run.phases.map((phase, index) => {
    const step = stepOf(view, place);
    const during = run.sessions.length ? [html("br"), isolated(spanOf(ageOrSession(run, phase.start), ageOrSession(run, phase.end)))] : null;
    return html("li", { "aria-current": index === phaseAt(run, step) ? "step" : null, class: phase.start > step ? "later" : null },
      html("p", {}, html("b", {}, `Phase ${index + 1} `), note(`steps ${number(phase.start)} to ${number(phase.end)}`, during)),
      html("p", {},
        `${Math.round((100 * phase.affixed) / phase.new_words)}% of ${counted(phase.new_words, "new word")} affixed `,
        html("span", { class: "morphs" }, phase.affixes.map(({ text, role }) => chip(isolated(marked(text, role)), role)))));
  })));
}

function frameChip([before, after]) {
  const prefixes = before.map((text) => marked(text, "prefix")).join("");
  const suffixes = after.map((text) => marked(text, "suffix")).join("");
  if (!prefixes && !suffixes) return chip("Ø", "stem");
  return chip(isolated([prefixes, suffixes].filter(Boolean).join("…")), prefixes ? "prefix" : "suffix");
}

function signatureTable(run, { largest = [], signatures, step } = {}) {
  if (!largest.length) return note("No stem has been seen in two forms yet.");
  const row = ({ signature, stems, examples }) => {
    const bar = html("i");
    bar.style.width = `${(60 * stems) / largest[0].stems}%`;
    const more = signature.length - MOST_FRAMES;
    return [
      html("span", { class: "morphs" }, signature.slice(0, MOST_FRAMES).map(frameChip), more > 0 ? note(`and ${more} more`) : null),
      html("div", { class: "share" }, html("span", {}, number(stems)), bar),
      examples.join(", ") + (stems > examples.length ? ",\u00a0…" : ""),
    ];
  };
  return [
    note(`${number(largest.length)} of the ${number(signatures)} at ${stepInWords(run, step)}; Ø is the bare stem`),
    table(["forms", "stems", "most heard"], largest.map(row), "signatures"),
  ];
}

const drawSignatures = (view) => showRuns("signatures", (run, place) => signatureTable(run, view.now[place]));

const exact = (value) => (value ? value.toLocaleString("en") : "never");
const verdict = (lines) => lines.map((text) => html("p", { class: "verdict" }, text));

// A step or a range of steps, above its ages or sessions.
function dated(run, ...steps) {
  const ends = (write) => spanOf(write(steps[0]), write(steps.at(-1)));
  const when = steps[0] && run.sessions.length ? ends((step) => (step ? ageOrSession(run, step) : "never")) : "";
  return [ends(exact), when ? [html("br"), note(isolated(when))] : null];
}

function drawSeedsAndOrder() {
  showRuns("intervals", (run) => [
    verdict(run.resamplesVerdict),
    run.intervals.length ? table(["affix", "median", "interval", "productive in"], run.intervals.slice(0, MOST_RANGES).map((row) => [
      affixChip(row.affix), dated(run, row.median_step), dated(run, row.low_step, row.high_step), `${row.productive_resamples} of ${row.resamples}`,
    ])) : null,
    run.intervals.length > MOST_RANGES ? note("The others are in ", code("affix_intervals.csv"), ".") : null,
  ]);
  showRuns("seeds", (run) => [
    verdict(run.seedsVerdict),
    run.ranges.length ? table(["affix", "median", "range", "seeds", "rank"], run.ranges.slice(0, MOST_RANGES).map((row) => [
      affixChip(row.affix), dated(run, row.median_step), dated(run, row.earliest_step, row.latest_step),
      `${row.productive_seeds} of ${row.seeds}`, row.earliest_rank ? spanOf(exact(row.earliest_rank), exact(row.latest_rank)) : "",
    ])) : null,
    run.ranges.length > MOST_RANGES ? note("The others are in ", code("affix_ranges.csv"), ".") : null,
  ]);
  showRuns("order", (run) => {
    const withSeeds = (...cells) => (run.seedsVerdict.length ? cells : []);
    return [verdict(run.orderVerdict), table(["affix", "given", "productive", "rank", ...withSeeds("median", "rank")], run.order.map((row) => [
      affixChip(row.affix), exact(row.given_rank), dated(run, row.productive_step), exact(row.rank),
      ...withSeeds(dated(run, row.median_step), exact(row.median_rank)),
    ]))];
  });
}

function drawArrivals() {
  const when = (run, step) => [exact(step), run.sessions.length ? (step ? sessionAt(run, step)?.[run.isDated ? "age" : "label"] ?? "" : "") : null];
  showRuns("arrivals", (run) => {
    const date = !run.sessions.length ? null : run.isDated ? "age" : "session";
    const present = (cells) => cells.filter((cell) => cell !== null);
    return table(present(["affix", "first in", "at step", date, "productive", date]), data.affixes.flatMap(({ label: name }, row) => {
      const affix = run.affixes[row];
      return affix ? [present([affixChip(name), affix.firstWord, ...when(run, affix.first), ...when(run, affix.productive)])] : [];
    }));
  });
}

// A variant's name has a tilde before it, or its morpheme after it.
const inventoryTable = ({ header, rows, alternations: [heading, ...changes] }) => [
  table(header, rows.map(([name, ...others]) => [joined(name.split(" ").map(affixChip), " "), ...others])),
  changes.length ? table(heading, changes) : null,
];
const patternTables = (patterns) =>
  html("div", { class: "patterns" }, patterns.map(({ header, rows }) => table(header.map(affixChip), rows)));

function drawInventories() {
  const source = (run, name) => ["Of all ", counted(run.moments.at(-1).words, "word"), " at the last step, as ", code(`morphfn ${name}`), " has them"];
  showRuns("inventory", (run) => !run.inventory.rows.length ? note("It finds no affix.") : [
    note(source(run, "affixes")),
    inventoryTable(run.inventory),
  ]);
  showRuns("paradigms", (run) => !run.paradigms.length ? note("It finds no word in two forms.") : [
    note(source(run, "paradigms"), "; · is a form not heard"),
    patternTables(run.paradigms),
  ]);
}

const analysis = ({ morphs }) =>
  html("span", { class: "morphs", dir: "auto" }, morphs.map(([text, role]) => chip(marked(text, role), role)));

// A word's changes, with the one that holds at a step picked out.
function lifeList(run, life, step) {
  const now = life.findLast((change) => change.step <= step);
  return html("ol", { class: "life" }, life.map((change, place) =>
    html("li", { "aria-current": change === now ? "step" : null, class: change.step > step ? "later" : null },
      note(place && !life[place - 1].forgotten ? "from " : "heard at ", dated(run, change.step)),
      change.forgotten ? note("forgotten") : analysis(change),
      change.supplied ? note("supplied") : null)));
}

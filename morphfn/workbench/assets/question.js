// Questioning the grammar: a word, its paradigm, an affix, and the tables of a step.

const MOST_LISTED = 40;
const share = (value) => `${Math.round(100 * value)}%`;
const heading = (...children) => html("h3", {}, children);
const wordButton = (word, text = word) => html("button", { type: "button", class: "word", "data-word": word }, isolated(text));
const affixButton = ({ label: name, role }) => html("button", { type: "button", class: `morph ${role}`, "data-affix": name }, isolated(carried(name)));
const directionOf = (text) => (isRightToLeft(text) ? "rtl" : "ltr");

function meter(value, side = "width") {
  const bar = html("i");
  bar.style[side] = share(value);
  return html("span", { class: "meter" }, bar);
}

function parseOf({ word, morphemes, gloss: whole }, isLinked = false) {
  const isGlossed = morphemes.some((each) => each.gloss);
  return html("span", { class: "parse", dir: directionOf(word), title: whole }, morphemes.map((each) => html("span", {},
    isLinked && !["stem", "root", "link"].includes(each.role) ? affixButton(each) : chip(carried(each.label), each.role),
    isGlossed ? html("span", { dir: "auto", class: `gloss ${each.is_proposed ? "proposed" : each.gloss ? "" : "unknown"}`, title: each.is_proposed ? "proposed from the translation" : null }, each.gloss ?? "?") : null)));
}

const rivalCells = (parse) => [parseOf(parse), meter(parse.confidence), note(share(parse.confidence))];

function evidenceTable({ evidence }) {
  const strongest = Math.max(1, ...evidence.map((each) => Math.abs(each.log_odds)));
  return table(["evidence", "value", "log-odds", "against, for"], evidence.map(({ feature, value, log_odds: odds }) => {
    const [bar, width] = [html("i", { class: odds < 0 ? "against" : null }), (50 * Math.abs(odds)) / strongest];
    Object.assign(bar.style, { width: `${width}%`, marginLeft: `${odds < 0 ? 50 - width : 50}%` });
    return [feature, value === null ? "" : `${Number(value.toPrecision(4))}`, `${odds < 0 ? "−" : "+"}${Math.abs(odds).toFixed(2)}`, html("span", { class: "weight" }, bar)];
  }));
}

// The word's letters, with the confidence in a cut between each two. Pressing one gives its evidence.
function cutsOf({ word, pieces, cuts }) {
  const evidence = html("div", { id: "evidence" });
  const choose = (chosen) => {
    buttons.forEach((each, place) => each.setAttribute("aria-pressed", place === chosen));
    evidence.replaceChildren(cuts[chosen].evidence.length ? evidenceTable(cuts[chosen]) : note("This recipe has no weights, and so no evidence beyond its costs."));
  };
  const buttons = cuts.map(({ confidence }, place) => filled(button([meter(confidence, "height"), Math.round(100 * confidence)], () => choose(place)), {
    class: confidence > 0.5 ? "made" : null, "aria-label": `A cut after ${pieces.slice(0, place + 1).join("")}: ${share(confidence)}`,
  }, []));
  const confidences = cuts.map((cut) => cut.confidence);
  choose(confidences.indexOf(Math.max(...confidences)));
  return [
    heading("Each cut ", note("how sure, in percent; press one for its evidence")),
    html("div", { class: "letters", dir: directionOf(word) }, pieces.map((piece, place) => [html("span", {}, piece), buttons[place] ?? null])),
    evidence,
  ];
}

function drawWord(found) {
  if (!found) return show("word");
  const [best, ...rivals] = found.parses;
  const heard = found.count ? `heard ${counted(found.count, "time")} by` : "not heard by";
  show("word", html("div", { class: "columns" },
    html("div", {},
      html("p", { class: "large" }, parseOf(best, true)),
      html("p", { class: "note" }, found.isTaught ? "As it was taught" : `${share(best.confidence)} sure`, `; ${heard} ${stepInWords(runs[0], found.step)}`),
      found.reasons.map((reason) => html("p", { class: "reason" }, isolated(reason))),
      heading("Its rivals"),
      rivals.length ? rivals.map((each) => html("div", { class: "rival" }, rivalCells(each))) : note("It has no other parse."),
      heading("Its life"),
      found.life.length ? lifeList(runs[0], found.life, found.step) : note("This run never heard it."),
      found.lessons.map(([step, lesson]) => html("p", { class: "note" }, `At step ${number(step)}: `, isolated(lesson)))),
    html("div", {},
      found.cuts.length ? cutsOf(found) : null,
      found.candidates.length ? table(["cuts weighed", "proposed by", "cost"], found.candidates.map((each) => [analysis(each), each.generators.join(", "), each.cost])) : null)));
}

function drawParadigm(found) {
  show("paradigm", found && [
    heading("Its paradigm ", note("named ", isolated(found.name))),
    found.patterns.length ? patternTables(found.patterns) : note("No form of it has been heard."),
    found.expected.length ? [heading("Expected, and not yet heard"), html("div", { class: "words" }, found.expected.map(({ form, confidence }) =>
      html("span", {}, wordButton(form), " ", note(share(confidence)))))] : null,
  ]);
}

function drawAffix(found) {
  markAffix();
  if (!found) return show("affix", html("p", { class: "note" }, "Press any affix for its words, variants and alternations."));
  if (!found.role) return show("affix", html("p", { class: "notice" }, "The grammar has no ", isolated(found.label), " at this step."));
  show("affix",
    html("p", { class: "large" }, chip(isolated(carried(found.label)), found.role), " ", note(isolated(found.glosses.join(", ")))),
    found.variants.length > 1
      ? table(["variant", "where", "words"], found.variants.map(([name, where, words]) => [affixChip(name), where, number(words)]))
      : note("It has no other variant."),
    found.alternations.length ? [heading("How stems change beside it"), found.alternations.map(([change, where, examples]) =>
      html("p", { class: "verdict" }, isolated(change), " ", note(isolated(where), ": ", isolated(examples))))] : null,
    heading(`Its ${counted(found.words.length, "word")} `, note("the most heard first")),
    html("div", { class: "words", dir: directionOf(found.label) }, found.words.map((word) => wordButton(word))));
}

function markAffix() {
  for (const each of byId("affix-list").querySelectorAll(".morph")) each.setAttribute("aria-pressed", each.dataset.affix === address.affix);
}

function listAffixes(affixes, most) {
  const more = affixes.length > most ? button(`${number(affixes.length - most)} more`, () => listAffixes(affixes, Infinity)) : null;
  show("affix-list", affixes.length ? affixes.slice(0, most).map(affixButton) : note("The grammar has none at this step."), more);
  markAffix();
}

const drawInventory = (found) => show("inventory", found.rows.length ? inventoryTable(found) : note("It finds no affix at this step."));
const drawParadigms = (found) =>
  show("paradigms", found.length ? [note("The largest; · is a form not heard"), patternTables(found)] : note("It finds no word in two forms at this step."));

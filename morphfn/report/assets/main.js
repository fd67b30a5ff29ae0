// The controls, which drive everything else, and the parts of the page that never change.

const FRAME_MILLISECONDS = 260;
const [slider, search, logarithmic, play] = ["slider", "search", "logarithmic", "play"].map(byId);
const lastIndex = data.moments.length - 1;
const currentMoment = () => data.moments[slider.valueAsNumber];
let player = null;

function draw() {
  const moment = currentMoment();
  const phase = phaseAt(moment.step);
  const rest = ` of ${number(data.steps)}${phase < 0 ? "" : ` · phase ${phase + 1}`}`;
  show("now", html("b", {}, `Step ${number(moment.step)}`), rest);
  slider.setAttribute("aria-valuetext", byId("now").textContent);
  drawAffixes(slider.valueAsNumber, logarithmic.checked);
  drawCurves(slider.valueAsNumber, logarithmic.checked);
  drawSignatures(moment);
  drawPhases(moment.step);
  drawMap(moment.step);
  drawWord(search.value, moment.step);
}

// The address keeps the step and the word, so that a slide can link to them.
function remember() {
  const view = new URLSearchParams({ step: currentMoment().step, word: search.value });
  history.replaceState(null, "", `#${view}`);
}

function recall() {
  const view = new URLSearchParams(location.hash.slice(1));
  const step = Number(view.get("step") ?? data.steps);
  slider.value = Math.max(0, data.moments.findLastIndex((moment) => !(moment.step > step)));
  search.value = view.get("word") ?? "";
}

function lookUp(word) {
  if (search.value !== word) search.value = word;
  drawWord(word, currentMoment().step);
  drawSuggestions(word, (chosen) => {
    lookUp(chosen);
    remember();
    // The button that had the focus is gone. On a phone, the box would raise the keyboard.
    if (matchMedia("(hover: hover)").matches) search.focus();
  });
}

function pause() {
  clearInterval(player);
  player = null;
  play.textContent = "Play";
}

function moveTo(index) {
  slider.value = index;
  draw();
}

function playOrPause() {
  const stop = () => (pause(), remember());
  if (player) return stop();
  if (slider.valueAsNumber === lastIndex) moveTo(0);
  play.textContent = "Pause";
  player = setInterval(() => {
    moveTo(slider.valueAsNumber + 1);
    if (slider.valueAsNumber === lastIndex) stop();
  }, FRAME_MILLISECONDS);
}

function drawAbout() {
  const names = data.sources.map((source) => isolated(source.name));
  show("subtitle", `How the grammar grew over ${counted(data.steps, "word")}`,
    names.length > 3 ? ` of ${names.length} inputs` : names.length ? [" of ", joined(names, ", ")] : null);
  const entry = (name, values) => (values.length ? [html("dt", {}, name), values.map((each) => html("dd", {}, each))] : []);
  show("about",
    entry("Inputs, with the start of their SHA-256", data.sources.slice(0, 8)
      .map((source) => [isolated(source.name), " ", code(source.sha256.slice(0, 12))])
      .concat(names.length > 8 ? [`and ${number(names.length - 8)} more`] : [])),
    entry("Recipe", data.recipes.map(([step, name]) => (step ? `after step ${number(step)}, ${name}` : name))),
    entry(`Fingerprint (morphfn ${data.version})`, [code(data.fingerprint)]));
  // Without the byte-order mark, Excel assumes a legacy code page.
  show("downloads", Object.entries(data.csv).map(([name, text]) =>
    button(name, () => download(name, "text/csv", `\ufeff${text}`))));
}

function drawOmissions() {
  const { words } = data.moments.at(-1);
  show("omissions", [
    [data.moments.length >= data.steps
      ? "The slider stops at every step. "
      : `The slider stops at ${number(data.moments.length)} of the ${counted(data.steps, "step")}, and curves are straight between them. `,
      "The steps of first use, productivity, phases and words’ changes are exact."],
    [`The chart has the ${number(data.affixes.length)} affixes that end with the most stems, of ${number(data.affixesEver)} ever used; `,
      code("affixes.csv"), " has ", data.affixesListed < data.affixesEver ? `the commonest ${number(data.affixesListed)}. ` : "them all. ",
      `An affix is productive once ${counted(data.productiveStems, "stem occurs", "stems occur")} both with it and without it.`],
    "A phase ends where the mix of affixes found in new words changes. It may reflect the input as much as the learner.",
    "Only the largest signatures with two forms or more are listed. The description length is that of the grammar, without the corpus.",
    [lives.size < words ? `The search knows the ${number(lives.size)} most heard of the ${counted(words, "word")}. ` : `The search knows all ${counted(words, "word")} heard, and no others. `,
      "It shows what the lexicon held. ", code("morphfn segment"), " decides a word anew, so it may cut it differently."],
    data.categories.missing
      ? `There is no map of word categories: ${data.categories.missing}.`
      : `The map has the ${counted(data.categories.points.length, "commonest word")}, and its axes mean nothing. The slider only fades the words not yet heard.`,
    data.goldWords
      ? `The learning curve scores all ${counted(data.goldWords, "gold word")} at each step, heard or not. BPR flatters a learner that leaves words whole; pooled F1 does not.`
      : "Nothing here was checked against gold: these are the learner’s analyses, mistakes included.",
  ].map((text) => html("li", {}, text)));
}

function listen() {
  slider.addEventListener("input", () => (pause(), draw()));
  slider.addEventListener("change", remember);
  search.addEventListener("input", () => lookUp(search.value));
  search.addEventListener("change", remember);
  logarithmic.addEventListener("change", draw);
  play.addEventListener("click", playOrPause);
  addEventListener("resize", draw);
  // A second link to an open page changes only the hash, and does not load the page again.
  addEventListener("hashchange", () => (pause(), recall(), draw(), lookUp(search.value)));
  for (const each of document.querySelectorAll("[data-chart]")) {
    const id = each.dataset.chart;
    each.addEventListener("click", () => saveChart(id));
    byId(id).addEventListener("click", (event) => {
      if (!axesDrawn.has(id)) return;
      pause();
      moveTo(momentUnder(id, event));
      remember();
    });
  }
}

slider.max = lastIndex;
logarithmic.checked = data.steps >= 200;
recall();
drawAbout();
drawOmissions();
drawClasses(draw);
draw();
lookUp(search.value);
listen();

// The address holds the view. Whatever changes it, the parts that it outdates are fetched again.

const WATCH_MILLISECONDS = 2000;
const [run] = runs;
const [slider, search] = ["slider", "search"].map(byId);
const usualView = data.text ? "text" : "grammar";
// A step of null is the latest, which moves on with each answer.
const address = { view: usualView, step: null, word: null, affix: null, at: null };
let { revision } = data;
let exactMoment = null;

const stepShown = () => address.step ?? run.steps;
const wordShown = () => address.word?.trim() || data.featured[0];
const textQuery = () => ({ sentence: placeOf(address.at)[0], step: address.step });

// Each part is an element, its query, and what draws the answer. The quickest come first.
const PARTS = {
  text: [["sentences", "text", textQuery, (found) => ((changed = new Set()), showPage(found))]],
  grammar: [
    ["word", "word", () => wordShown() && { word: wordShown(), step: address.step }, drawWord],
    ["affix", "affix", () => address.affix && { label: address.affix, step: address.step }, drawAffix],
    ["paradigm", "paradigm", () => wordShown() && { word: wordShown(), step: address.step }, drawParadigm],
    ["affix-list", "affixes", () => ({ step: address.step }), (found) => listAffixes(found, MOST_LISTED)],
    ["size", "run", () => ({}), takeRun],
    ["affixes", "moment", () => ({ step: address.step }), (found) => ((exactMoment = found), drawCharts())],
    ["inventory", "inventory", () => ({ step: address.step }), drawInventory],
    ["paradigms", "paradigms", () => ({ step: address.step }), drawParadigms],
  ],
};
const drawnFor = new Map([["size", JSON.stringify([revision, {}])]]);
// The text's page is drawn for any of its sentences.
const wantedOf = (id, query) => JSON.stringify([revision, id === "sentences" && page?.sentences.some(({ index }) => index === query.sentence) ? query.step : query]);
const staleParts = () => PARTS[address.view].filter(([id, , queryOf]) => drawnFor.get(id) !== wantedOf(id, queryOf()));
// An answer outdates everything. What is out of sight waits, so that the next answer need not.
const canWait = ([id, , queryOf]) =>
  drawnFor.get(id)?.endsWith(`,${JSON.stringify(queryOf())}]`) && byId(id).getBoundingClientRect().top > innerHeight;
let isRefreshing = false;

// One request is under way at a time, so dragging the slider asks only for where it rests.
async function refresh() {
  drawControls();
  for (const [id] of staleParts()) byId(id).setAttribute("aria-busy", true);
  if (isRefreshing) return;
  isRefreshing = true;
  for (let part; (part = staleParts().find((each) => !canWait(each)));) {
    const [id, path, queryOf, draw] = part;
    const query = queryOf();
    const wanted = wantedOf(id, query);
    const found = query ? await ask(path, query).catch((error) => error) : null;
    if (found instanceof Error && !byId("gone").hidden) break;
    if (wanted !== wantedOf(id, queryOf())) continue;
    drawnFor.set(id, wanted);
    // What is wrong with a word is said once, and not again of its paradigm.
    if (found instanceof Error) show(id, id === "paradigm" ? null : html("p", { class: "notice" }, found.message));
    else draw(found);
    fitTables();
    byId(id).removeAttribute("aria-busy");
  }
  for (const [id] of PARTS[address.view]) if (!staleParts().some(([stale]) => stale === id)) byId(id).removeAttribute("aria-busy");
  isRefreshing = false;
}

function takeStatus(status) {
  revision = status.revision;
  longestRun = run.steps = status.steps;
  if (address.step >= run.steps) setAddress({ step: null });
  notice("warning", status.warning);
  drawControls();
}

function showPage(found) {
  takeStatus(found.status);
  drawText(found);
  drawnFor.set("sentences", wantedOf("sentences", textQuery()));
}

function takeRun(found) {
  data.affixes = found.affixes;
  const { affixes, moments, phases } = found.runs[0];
  Object.assign(run, { affixes, moments, phases });
  exactMoment = null;
}

// Another tab may have answered, or the server may have gone.
async function watch() {
  const known = revision;
  const status = await ask("status").catch(() => null);
  await actions;
  if (status && known === revision) takeStatus(status), refresh();
}

function drawControls() {
  const [step, session] = [stepShown(), sessionAt(run, stepShown())];
  const details = [session?.age && `age ${session.age}`, session && isolatedText(session.label)].filter(Boolean);
  show("now", html("b", {}, `Step ${number(step)}`), [` of ${number(run.steps)}`, ...details].join(" · "));
  Object.assign(slider, { max: run.steps, value: step }).setAttribute("aria-valuetext", byId("now").textContent);
  byId("latest").disabled = address.step === null;
  for (const each of byId("views").children) {
    each.setAttribute("aria-pressed", each.dataset.view === address.view);
    byId(`${each.dataset.view}-view`).hidden = each.dataset.view !== address.view;
  }
}

// Until the step's own figures come, the charts give those of the last measured step before it.
function drawCharts() {
  byId("size").closest(".cards").hidden = !run.steps;
  byId("affixes").closest("section").hidden = !data.affixes.length;
  if (address.view !== "grammar" || !run.steps) return;
  const scale = scaleOf(usualAxis());
  const view = viewOf(scale, scale.place(run, stepShown()));
  if (exactMoment?.step === stepShown()) {
    run.affixes.forEach((affix, row) => affix && (affix.stems.exact = exactMoment.carriers[data.affixes[row].label] ?? 0));
    view.now = [{ ...exactMoment, at: view.at, index: "exact" }];
  }
  drawAffixes(view);
  drawCurves(view);
}

function setAddress(changes, isNew = false) {
  Object.assign(address, changes);
  if (address.step >= run.steps) address.step = null;
  const given = Object.entries(address).filter(([name, value]) => value !== null && value !== "" && (name !== "view" || value !== usualView));
  // Some browsers refuse a hundred changes in a row, as from a dragged slider.
  try {
    history[isNew ? "pushState" : "replaceState"](null, "", `${location.search}#${new URLSearchParams(given)}`);
  } catch {}
}

function showAddress(hasNewView) {
  if (search.value !== (address.word ?? "")) search.value = address.word ?? "";
  refresh();
  drawCharts();
  if (page && address.view === "text") drawChosen();
  if (hasNewView) byId(address.view === "text" ? "sentences" : "search").focus({ preventScroll: true });
}

function go(changes, isNew = true) {
  setAddress(changes, isNew);
  notice("fault");
  showAddress("view" in changes);
}

// The step that a step or an age names. If it names none, the page says why.
function stepIn(moment) {
  const fault = faultOfMoment(moment);
  notice("fault", fault && `${fault} `);
  return fault ? undefined : moment.has("age") ? stepOfAge(run, moment.get("age")) : Number(moment.get("step") ?? run.steps);
}

function recall() {
  const given = new URLSearchParams(location.hash.slice(1));
  const [view, at] = [given.get("view") ?? usualView, given.get("at")];
  const step = stepIn(given);
  const isView = view === "grammar" || view === usualView;
  const isPlace = at === null || (/^[1-9]\d*(\.[1-9]\d*)?$/.test(at) && parseInt(at, 10) <= data.text?.sentences);
  const unknown = Array.from(given.keys()).find((name) => name !== "age" && !Object.hasOwn(address, name));
  notice("fault", byId("fault").textContent,
    step === undefined ? "This is the last moment instead. " : null,
    isView ? null : `There is no view “${view}”. `,
    isPlace ? null : `The text has no place “${at}”. `,
    unknown ? `An address takes view, step, age, word, affix and at, not “${unknown}”.` : null);
  Object.assign(address, {
    view: isView ? view : usualView, step: step < run.steps ? step : null, word: given.get("word"), affix: given.get("affix"), at: isPlace ? at : null,
  });
  showAddress(true);
}

function follow(event) {
  const { target } = event;
  const word = target.closest("[data-word]")?.dataset.word ?? (target.matches(".patterns td bdi") && /^[^\s·]+$/.test(target.textContent) ? target.textContent : null);
  const mark = target.closest("[data-affix], .morph:not(.stem, .root, .link)");
  const chart = target.closest(".chart");
  if (word || mark) {
    go(word ? { word } : { affix: mark.dataset.affix ?? mark.textContent.replace("◌", "") });
    byId(word ? "search" : "affix-list").scrollIntoView({ block: "nearest" });
  } else if (chart && axesDrawn.has(chart.id)) {
    const { scale } = axesDrawn.get(chart.id);
    go({ step: Number(target.dataset.step ?? stepOf(viewOf(scale, scale.stops[stopUnder(chart.id, event)]), 0)) });
  }
}

function listen() {
  slider.addEventListener("input", () => go({ step: slider.valueAsNumber }, false));
  search.addEventListener("input", () => go({ word: search.value }, false));
  byId("latest").addEventListener("click", () => go({ step: null, view: address.view }));
  byId("moment").addEventListener("change", ({ target }) => {
    const typed = target.value.trim().replaceAll(",", "");
    const step = typed ? stepIn(new URLSearchParams({ [/[;:]/.test(typed) ? "age" : "step"]: typed })) : undefined;
    if (step !== undefined) (target.value = ""), go({ step });
  });
  byId("views").addEventListener("click", ({ target }) => target.dataset.view && go({ view: target.dataset.view }));
  byId("grammar-view").addEventListener("click", follow);
  // Escape leads back from a look at a word to the text.
  search.addEventListener("keydown", (event) => event.key === "Escape" && data.text && (event.preventDefault(), go({ view: "text" })));
  addEventListener("resize", () => (drawCharts(), fitTables()));
  addEventListener("scroll", refresh);
  addEventListener("hashchange", recall);
  setInterval(watch, WATCH_MILLISECONDS);
}

byId("views").hidden = !data.text;
byId("moment").placeholder = run.isDated ? "Step or age" : "Go to step";
notice("disorder", disorderOf(run));
if (data.text) show("text-name", isolated(data.text.name)), listenToText();
listen();
recall();

// The controls, which drive everything else.

const FRAME_MILLISECONDS = 260;
const [slider, search, axisChoice, play] = ["slider", "search", "axis", "play"].map(byId);
const usualAxis = hasAgeAxis ? "age" : longestRun >= SHORT_RUN ? "log" : "linear";
let scale = scaleOf(usualAxis);
let player = null;
const currentView = () => viewOf(scale, scale.stops[slider.valueAsNumber]);
const isAtEnd = () => slider.valueAsNumber === scale.stops.length - 1;
const ageOfView = ({ at }) => runs.flatMap((run) => run.sessions).find((session) => session.months === at).age;

function drawNow(view) {
  const isAge = scale.kind === "age";
  const lead = html("b", {}, isAge ? `Age ${ageOfView(view)}` : `Step ${number(view.at)}`);
  const details = (run, step) => {
    const [session, phase] = [sessionAt(run, step), phaseAt(run, step)];
    const age = session?.age && (isPair || !isAge) && `age ${session.age}`;
    const rest = [age, session && isolatedText(session.label), phase >= 0 && `phase ${phase + 1}`].filter(Boolean);
    return `${isAge || isPair ? ` · step ${number(step)}` : ""} ${[`of ${number(run.steps)}`, ...rest].join(" · ")}`;
  };
  show("now", lead, isPair ? null : details(runs[0], stepOf(view, 0)));
  show("runs", isPair ? runs.map((run, place) => html("p", {}, tag(run), isolated(run.name), note(details(run, stepOf(view, place))))) : null);
  slider.setAttribute("aria-valuetext", byId("now").textContent);
}

function draw() {
  const view = currentView();
  for (const drawPart of [drawNow, drawAffixes, drawCurves, drawSignatures, drawPhases, drawMap]) drawPart(view);
  drawWord(search.value, view);
}

// The address keeps the moment and the word, so that a slide can link to them.
function remember() {
  const view = currentView();
  const moment = scale.kind === "age" ? { age: ageOfView(view) } : { step: view.at };
  const address = new URLSearchParams({ ...moment, word: search.value });
  if (scale.kind !== usualAxis) address.set("axis", scale.kind);
  history.replaceState(null, "", `#${address}`);
}

// Goes to the last stop that is not too late.
function useScale(kind, isTooLate) {
  scale = scaleOf(kind);
  axisChoice.value = kind;
  slider.max = scale.stops.length - 1;
  slider.value = Math.max(0, scale.stops.findLastIndex((at) => !isTooLate(viewOf(scale, at))));
}

const isPastStep = (step) => (view) => (scale.kind === "age" ? stepOf(view, 0) : view.at) > step;

function isPastAge(age) {
  const days = (text) => text.split(/[;.]/).reduce((sum, part, place) => sum + [384, 32, 1][place] * part, 0);
  return (view) => runs.some((run, place) => days(sessionAt(run, stepOf(view, place))?.age ?? "0") > days(age));
}

function recall() {
  const address = new URLSearchParams(location.hash.slice(1));
  const isOffered = Array.from(axisChoice.options).some((option) => option.value === address.get("axis"));
  const isTooLate = address.has("age") ? isPastAge(address.get("age")) : isPastStep(Number(address.get("step") ?? Infinity));
  useScale(isOffered ? address.get("axis") : usualAxis, isTooLate);
  search.value = address.get("word") ?? "";
}

function changeAxis() {
  useScale(axisChoice.value, isPastStep(isAtEnd() ? Infinity : stepOf(currentView(), 0)));
  draw();
  remember();
}

function lookUp(word) {
  if (search.value !== word) search.value = word;
  drawWord(word, currentView());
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
  if (isAtEnd()) moveTo(0);
  play.textContent = "Pause";
  player = setInterval(() => {
    moveTo(slider.valueAsNumber + 1);
    if (isAtEnd()) stop();
  }, FRAME_MILLISECONDS);
}

function listen() {
  slider.addEventListener("input", () => (pause(), draw()));
  slider.addEventListener("change", remember);
  search.addEventListener("input", () => lookUp(search.value));
  search.addEventListener("change", remember);
  axisChoice.addEventListener("change", changeAxis);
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
      moveTo(stopUnder(id, event));
      remember();
    });
  }
}

if (!hasAgeAxis) axisChoice.querySelector("[value=age]").remove();
document.body.classList.toggle("pair", isPair);
document.body.classList.toggle("sessions", !isPair && runs[0].sessions.length > 0);
hideEmptyCards();
recall();
drawAbout();
drawOmissions();
drawSeedsAndOrder();
drawInventories();
drawClasses(draw);
draw();
lookUp(search.value);
listen();

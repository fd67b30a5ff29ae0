// The controls, which drive everything else.

const FRAME_MILLISECONDS = 260;
const [slider, search, axisChoice, play] = ["slider", "search", "axis", "play"].map(byId);
let scale = scaleOf(usualAxis());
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
  if (scale.kind !== usualAxis()) address.set("axis", scale.kind);
  history.replaceState(null, "", `#${address}`);
  notice("fault");
}

// Goes to the last stop that is not too late.
function useScale(kind, isTooLate) {
  scale = scaleOf(kind);
  axisChoice.value = kind;
  slider.max = scale.stops.length - 1;
  slider.value = Math.max(0, scale.stops.findLastIndex((at) => !isTooLate(viewOf(scale, at))));
}

const isPastStep = (step) => (view) => (scale.kind === "age" ? stepOf(view, 0) : view.at) > step;

const isPastAge = (age) => (view) =>
  (scale.kind === "age" ? runs.some((run, place) => stepOf(view, place) > stepOfAge(run, age)) : view.at > stepOfAge(runs.find((run) => run.isDated), age));

function recall() {
  const address = new URLSearchParams(location.hash.slice(1));
  const [age, step, axis] = ["age", "step", "axis"].map((name) => address.get(name));
  const isOffered = Array.from(axisChoice.options).some((option) => option.value === axis);
  const unknown = Array.from(address.keys()).find((name) => !["age", "step", "axis", "word"].includes(name));
  const fault = faultOfMoment(address);
  useScale(isOffered ? axis : usualAxis(), fault ? () => false : age !== null ? isPastAge(age) : isPastStep(Number(step ?? Infinity)));
  search.value = address.get("word") ?? "";
  const isMissed = !fault && age === null && step !== null && !runs.some((_, place) => stepOf(currentView(), place) === Number(step));
  notice("fault",
    fault ? `${fault} This is the last moment instead. ` : null,
    isMissed ? `The slider has no stop at step ${number(Number(step))}, so this is the one beside it. ` : null,
    axis !== null && !isOffered ? `This page has no axis “${axis}”. ` : null,
    unknown ? `An address takes step, age, axis and word, not “${unknown}”.` : null);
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
  addEventListener("resize", () => (draw(), fitTables()));
  // A second link to an open page changes only the hash, and does not load the page again.
  addEventListener("hashchange", () => (pause(), recall(), draw(), lookUp(search.value)));
  for (const { id } of document.querySelectorAll(".chart")) {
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
notice("disorder", runs.map(disorderOf));
drawAbout();
drawOmissions();
drawArrivals();
drawSeedsAndOrder();
drawInventories();
drawClasses(draw);
draw();
fitTables();
lookUp(search.value);
listen();

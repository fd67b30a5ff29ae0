// The one run or two on the page, their sessions, and the scale that they share.

const { runs } = data;
const isPair = runs.length > 1;
runs.forEach((run, place) => {
  run.letter = "AB"[place];
  run.style = isPair ? `run-${run.letter}` : "run-alone";
  run.isDated = run.sessions.some((session) => session.age);
  // On the axis of ages, a session without one stands with the session before it.
  let months = run.sessions.find((session) => session.age)?.months;
  for (const session of run.sessions) session.place = months = session.months ?? months;
});

const sessionAt = (run, step) => (step ? run.sessions.find((session) => step <= session.end) : undefined);
const phaseAt = (run, step) => run.phases.findIndex((phase) => phase.start <= step && step <= phase.end);
const ageOrSession = (run, step) => sessionAt(run, step)?.[run.isDated ? "age" : "label"] ?? "";
const spanOf = (from, to) => (from === to ? from : `${from || "?"} to ${to || "?"}`);

function stepInWords(run, step) {
  const session = sessionAt(run, step);
  const details = [session?.age && `age ${session.age}`, session && isolatedText(session.label)].filter(Boolean);
  return `step ${number(step)}${details.length ? ` (${details.join(", ")})` : ""}`;
}

const tag = (run) => html("b", { class: `tag ${run.style}` }, run.letter);

// Fills an element for one run, or with a column for each of two.
function showRuns(id, contentOf) {
  if (!isPair) return show(id, contentOf(runs[0], 0));
  show(id, html("div", { class: "columns" }, runs.map((run, place) =>
    html("div", {}, html("h3", {}, tag(run), isolated(run.name)), contentOf(run, place)))));
}

const heardAges = runs.map((run) =>
  run.sessions.filter((session) => session.age && session.start <= session.end).map((session) => session.months));
// Ages make an axis if they never run backwards, and differ.
const hasAgeAxis = new Set(heardAges.flat()).size > 1
  && heardAges.every((ages) => ages.length && ages.every((months, place) => !place || ages[place - 1] <= months));
let longestRun = Math.max(...runs.map((run) => run.steps));
const SHORT_RUN = 200;
const usualAxis = () => (hasAgeAxis ? "age" : longestRun >= SHORT_RUN ? "log" : "linear");

// Says where a run first heard a session after one of a later age.
function disorderOf(run) {
  const heard = run.sessions.filter((session) => session.age && session.start <= session.end);
  const place = heard.findIndex((session, index) => index && session.months < heard[index - 1].months);
  const named = (session) => `${isolatedText(session.label)} (${session.age})`;
  return place < 0 ? "" : `The sessions${isPair ? ` of ${run.letter}` : ""} were heard out of order: ${named(heard[place - 1])} came before ${named(heard[place])}. `
    + "An age here is that of the session being heard, and says nothing of what was known by that age. ";
}

// The last step that an age names, as with --at. It is 0 before the first session, and NaN if it is no age.
function stepOfAge(run, text) {
  const days = (age) => {
    const [, years, months = 0, day = 0] = age.trim().match(/^(\d{1,3});(?:(\d{1,2})(?:\.(\d{1,2})?)?)?$/) ?? [];
    return months < 12 && day <= 31 ? 384 * years + 32 * months + Number(day) : NaN;
  };
  if (Number.isNaN(days(text))) return NaN;
  return run.sessions.findLast((session) => session.age && days(session.age) <= days(text))?.end ?? 0;
}

// Why an address's step or age names no moment, or "" if it does.
function faultOfMoment(address) {
  const [age, step] = [address.get("age"), address.get("step")];
  if (age !== null) {
    const steps = runs.map((run) => stepOfAge(run, age));
    if (steps.some(Number.isNaN)) return `“${age}” is not an age; write years;months.days, as in 2;06.15.`;
    if (!runs.some((run) => run.isDated)) return "This run knows no ages; name a step.";
    return steps.some(Boolean) ? "" : `There is no session at or before ${age}.`;
  }
  return step === null || (/^\d+$/.test(step) && step <= longestRun) ? "" : `There is no step “${step}”; choose one from 0 to ${longestRun}.`;
}

function ageInWords(months) {
  const days = months % 1 ? ".15" : "";
  return `${Math.floor(months / 12)};${String(Math.floor(months % 12)).padStart(2, "0")}${days}`;
}

function roundDown(step) {
  const power = 10 ** Math.floor(Math.log10(step));
  return power * [5, 2, 1].find((times) => times * power <= step);
}

// Steps start where the first affix comes, as long as that leaves the axis some length.
function rangeOf(kind) {
  if (kind === "age") return [Math.floor(Math.min(...heardAges.flat())), Math.max(...heardAges.flat())];
  const last = Math.max(longestRun, 2);
  const firsts = runs.flatMap((run) => run.affixes.filter(Boolean).map((affix) => affix.first));
  const earliest = last < SHORT_RUN ? 1 : Math.min(last / 2, ...(firsts.length ? firsts : [10]));
  const gap = roundDown(last / 10);
  return [kind === "log" ? roundDown(earliest) : gap * Math.floor(earliest / gap), last];
}

// A scale gives each step of a run a place. The slider stops at the places that were measured.
function scaleOf(kind) {
  const [first, last] = rangeOf(kind);
  const place = (run, step) => (kind === "age" ? (sessionAt(run, step) ?? run.sessions.at(step ? -1 : 0)).place : step);
  const points = runs.map((run) => {
    const lastAtEachPlace = new Map(run.moments.map(({ step }, index) => [place(run, step), index]));
    return Array.from(lastAtEachPlace, ([at, index]) => ({ at, index, ...run.moments[index] }));
  });
  const places = [...new Set(points.flat().map(({ at }) => at))].sort((one, other) => one - other);
  const stops = places.filter((at) => at >= first || at === places.at(-1));
  return { kind, first, last, place, points, stops };
}

// What the page shows: a place, and each run's last point by then, if it has begun.
const viewOf = (scale, at) => ({ scale, at, now: scale.points.map((points) => points.findLast((point) => point.at <= at)) });
const stepOf = (view, place) => view.now[place]?.step ?? 0;

// The search box. A word's line holds its changes: a step, then each morph's role and length.

const ROLES = { p: "prefix", s: "stem", x: "suffix", l: "link" };
const MOST_SUGGESTIONS = 4;
runs.forEach((run, place) => {
  run.lives = new Map(data.lives[place].map((text) => text.split(" ")).map(([word, ...life]) => [word, life]));
  run.foldings = new Map(Object.entries(run.foldings));
});

const normalised = (run, typed) =>
  Array.from(typed.trim().normalize("NFC"), (each) => run.foldings.get(each) ?? each).join("").normalize("NFC");

function unpacked(word, change) {
  const rest = Array.from(word);
  const morphs = Array.from(change.matchAll(/([psxl])(\d+)/g), ([, role, length]) =>
    [rest.splice(0, Number(length)).join(""), ROLES[role]]);
  return { step: parseInt(change, 10), morphs, supplied: change.endsWith("!"), forgotten: change.endsWith("?") };
}

function drawSuggestions(typed, choose) {
  const longer = runs.flatMap((run) => {
    const start = normalised(run, typed);
    return Array.from(run.lives.keys()).filter((word) => start && word !== start && word.startsWith(start));
  });
  const words = longer.length ? [...new Set(longer)].slice(0, MOST_SUGGESTIONS) : data.featured;
  show("suggestions", words.length ? note("Try") : null, words.map((word) => button(isolated(word), () => choose(word))));
}

function lifeOf(run, word, step) {
  if (!run.lives.has(word)) {
    const isWhole = run.lives.size === run.heard;
    return [
      html("p", {}, "“", isolated(word), isWhole ? "” was never heard in this run." : "” is not among the words on this page."),
      note(code("morphfn explain"), " cuts any word, heard or not."),
    ];
  }
  const changes = run.lives.get(word);
  const life = changes.filter((change) => change[0] !== "=").map((change) => unpacked(word, change));
  const anew = changes.length > life.length ? unpacked(word, changes.at(-1)) : null;
  const last = life.findLast((change) => change.step <= step);
  const now = last?.forgotten ? null : last;
  return [
    html("p", { class: "large" }, now ? analysis(now) : isolated(word)),
    html("p", { class: "note" }, now ? [isolated(word), " in the lexicon"] : last ? "forgotten" : "not yet heard", ` at ${stepInWords(run, step)}`),
    anew ? html("p", { class: "anew" }, "At the last step ", code("segment"), " decides anew, and gives ", analysis(anew)) : null,
    now && step < run.steps ? html("p", { class: "note" }, code(`segment --at ${step}`), " decides anew, and may differ.") : null,
    lifeList(run, life, step),
  ];
}

function drawWord(typed, view) {
  const word = typed.trim() || data.featured[0];
  if (!word) return show("word", note("Type any word that was heard, to see how its cuts changed."));
  showRuns("word", (run, place) => lifeOf(run, normalised(run, word), stepOf(view, place)));
}

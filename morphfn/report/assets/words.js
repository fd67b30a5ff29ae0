// The search box. A word's line holds its changes: a step, then each morph's role and length.

const ROLES = { p: "prefix", s: "stem", x: "suffix", l: "link" };
const MOST_SUGGESTIONS = 4;
const lives = new Map(data.lives.map((line) => line.split(" ")).map(([word, ...life]) => [word, life]));
const foldings = new Map(Object.entries(data.foldings));

const normalised = (typed) =>
  Array.from(typed.trim().normalize("NFC"), (each) => foldings.get(each) ?? each).join("").normalize("NFC");

function unpacked(word, change) {
  const rest = Array.from(word);
  const morphs = Array.from(change.matchAll(/([psxl])(\d+)/g), ([, role, length]) =>
    [rest.splice(0, Number(length)).join(""), ROLES[role]]);
  return { step: parseInt(change, 10), morphs, supplied: change.endsWith("!") };
}

const analysis = ({ morphs }) =>
  html("span", { class: "morphs", dir: "auto" }, morphs.map(([text, role]) => chip(marked(text, role), role)));

// Much-heard words that ended with an affix, those that came early and changed on the way first.
function wordsWorthTrying() {
  const charted = new Set(data.affixes.map((affix) => affix.label));
  const interest = ([word, life]) => {
    const { morphs } = unpacked(word, life.at(-1));
    const isAffixed = morphs.some(([text, role]) => role !== "stem" && charted.has(marked(text, role)));
    const isEarly = parseInt(life[0], 10) < data.steps / 10;
    return isAffixed ? Math.min(life.length, 3) + Math.min(morphs.length, 3) + 2 * isEarly : 0;
  };
  return Array.from(lives).slice(0, 5000).map((pair) => [interest(pair), pair[0]])
    .sort((one, other) => other[0] - one[0]).slice(0, MOST_SUGGESTIONS).map(([, word]) => word);
}

const examples = wordsWorthTrying();

function drawSuggestions(typed, choose) {
  const start = normalised(typed);
  const longer = Array.from(lives.keys()).filter((word) => start && word !== start && word.startsWith(start));
  const words = longer.length ? longer.slice(0, MOST_SUGGESTIONS) : examples;
  show("suggestions", words.length ? note("Try") : null, words.map((word) => button(isolated(word), () => choose(word))));
}

function drawWord(typed, step) {
  const word = normalised(typed) || examples[0];
  if (!word) return show("word");
  if (!lives.has(word)) {
    const isWhole = lives.size === data.moments.at(-1).words;
    return show("word",
      html("p", {}, "“", isolated(word), isWhole ? "” was never heard in this run." : "” is not among the words on this page."),
      note(code("morphfn explain"), " cuts any word, heard or not."));
  }
  const life = lives.get(word).map((change) => unpacked(word, change));
  const now = life.findLast((change) => change.step <= step);
  show("word",
    html("p", { class: "large" }, now ? analysis(now) : isolated(word)),
    html("p", { class: "note" }, now ? [isolated(word), ` at step ${number(step)}`] : `not yet heard at step ${number(step)}`),
    html("ol", {}, life.map((change, place) =>
      html("li", { "aria-current": change === now ? "step" : null, class: change.step > step ? "later" : null },
        note(`${place ? "from" : "heard at"} ${number(change.step)}`),
        analysis(change),
        change.supplied ? note("supplied") : null))));
}

// Correcting the text. Keys are worked off in order, however fast they come.

const UNSURE = 0.6;
// A tab undoes only its own answers. It stays the same tab when it is loaded again, but a copy does not.
const tab = (performance.getEntriesByType("navigation")[0]?.type === "reload" && sessionStorage.tab) || (sessionStorage.tab = crypto.randomUUID());
let page = null;
let changed = new Set();
let actions = Promise.resolve();

const placeName = (sentence, position) => `${sentence + 1}.${position + 1}`;
const pageWords = () => page.sentences.flatMap(({ words }) => words).filter((word) => word.parses.length);
// The word that the address names, or else the next one on its page.
function chosenWord() {
  const [sentence, position] = placeOf(address.at);
  return pageWords().find((word) => word.sentence > sentence || (word.sentence === sentence && word.position >= position)) ?? pageWords().at(-1);
}
const placeOf = (name) => (name ?? "1.1").split(".").map((each) => each - 1).concat(0);
const standing = (word) => ({ model: "your answer", text: "as the text has it" })[word.source] ?? "a guess";

function tokenOf(word) {
  const [best] = word.parses;
  if (!best) return html("div", { class: "token sign" }, html("b", {}, word.text));
  const sureness = word.source ? "person" : best.confidence < UNSURE ? "unsure" : "";
  const title = word.source ? standing(word) : `a guess, ${share(best.confidence)} sure`;
  return html("div", { id: `at-${word.at}`, "data-place": word.at, role: "option", title, class: `token ${sureness} ${changed.has(word.at) ? "changed" : ""}` },
    html("b", {}, isolated(word.text)), parseOf(best), meter(word.source ? 1 : best.confidence));
}

function drawText(found) {
  page = found;
  for (const { index, words } of page.sentences) {
    words.forEach((word, position) => Object.assign(word, { sentence: index, position, at: placeName(index, position) }));
  }
  show("sentences", page.sentences.map(({ index, words, translation }) => html("div", {
    class: "sentence", role: "group", dir: directionOf(words.map((word) => word.text).join("")),
  },
    note(number(index + 1)),
    html("div", { class: "tokens" }, words.map(tokenOf)),
    translation ? html("p", { class: "translation" }, isolated(translation)) : null)));
  filled(byId("progress"), { value: page.done, max: page.words }, []);
  show("done", `${number(page.done)} of ${number(page.words)} checked`);
  show("extent", `Sentences ${spanOf(number(page.sentences[0].index + 1), number(page.sentences.at(-1).index + 1))} of ${number(data.text.sentences)}`);
  byId("past").hidden = address.step === null;
  notice("untaught", page.untaught && address.step === null ? [
    `The text has ${counted(page.untaught, "analysis", "analyses")} that the model was not taught, and its guesses would gain from them. `,
    html("button", { type: "button", "data-key": "t" }, html("kbd", {}, "T"), " teach them"),
  ] : null);
  drawChosen();
}

function drawChosen() {
  const word = chosenWord();
  for (const each of document.querySelectorAll("[data-place]")) each.setAttribute("aria-selected", each.dataset.place === word.at);
  byId("sentences").setAttribute("aria-activedescendant", `at-${word.at}`);
  byId(`at-${word.at}`).scrollIntoView({ block: "nearest" });
  show("chosen", isolated(word.text), note(standing(word)));
  show("choices", word.parses.map((parse, place) => html("button", { type: "button", class: "rival", "data-key": place + 1 },
    html("kbd", {}, place + 1), word.source ? [parseOf(parse), html("span"), note(place ? "" : "✓")] : rivalCells(parse))));
  fillEditor(word.parses[0]);
}

// Goes to a word. A sentence that is not on the page is fetched first.
async function moveTo(at, isStale = false) {
  const [sentence] = placeOf(at);
  const isShown = !isStale && page.sentences.some(({ index }) => index === sentence);
  const found = isShown ? null : await ask("text", { sentence, step: address.step });
  setAddress({ at });
  found ? showPage(found) : drawChosen();
}

async function moveBy(count, isWanted = () => true) {
  const [words, from] = [pageWords(), pageWords().indexOf(chosenWord())];
  const next = count > 0 ? words.slice(from + 1).find(isWanted) : words.slice(0, from).findLast(isWanted);
  const beyond = count > 0 ? page.sentences.at(-1).index + 1 : page.sentences[0].index - 1;
  if (next) return moveTo(next.at);
  if (beyond < 0 || beyond >= data.text.sentences) return;
  await moveTo(placeName(beyond, 0));
  await moveTo((count > 0 ? pageWords().find(isWanted) ?? pageWords()[0] : pageWords().findLast(isWanted) ?? pageWords().at(-1)).at);
}

function moveBySentence(count) {
  const { sentence } = chosenWord();
  const isFirst = (word) => pageWords().find((other) => other.sentence === word.sentence).at === word.at;
  return moveBy(count, (word) => word.sentence !== sentence && isFirst(word));
}

// Sends a change, and says that it is saved only once the server has said so.
async function save(body) {
  if (address.step !== null) throw new Refusal("This is an earlier step; press Now to answer.");
  const lines = ({ parses: [best] }) => `${best.line}\n${best.glosses}`;
  const before = new Map(pageWords().map((word) => [word.at, lines(word)]));
  show("saved", "Saving…");
  const found = await ask("change", {}, { tab, ...body }).catch((error) => {
    show("saved", "Not saved");
    throw error;
  });
  changed = new Set(found.sentences.flatMap(({ index, words }) => words.map((word, position) => {
    const at = placeName(index, position);
    return before.has(at) && !word.source && before.get(at) !== lines(word) ? at : [];
  })).flat());
  if (found.place) setAddress({ at: placeName(...found.place) });
  showPage(found);
  show("saved", html("b", {}, body.undo ? "✓ Undone" : "✓ Saved"), changed.size ? `; ${counted(changed.size, "guess", "guesses")} changed` : null);
}

// `seen` is the answer that this tab knows of, so that it cannot replace one that it has not seen.
const answer = (words, of) => save({
  sentence: words[0].sentence,
  answers: words.map((word) => ({ position: word.position, seen: word.source === "model" ? word.parses[0].id : null, ...of(word) })),
});
const isOpen = (word) => !word.source;

async function choose(place) {
  const word = chosenWord();
  if (!word.parses[place]) return;
  if (place || isOpen(word)) await answer([word], () => ({ parse: word.parses[place].id }));
  await moveBy(1, isOpen);
}

async function acceptSentence() {
  const { sentence } = chosenWord();
  const open = pageWords().filter((word) => word.sentence === sentence && isOpen(word));
  if (open.length) await answer(open, (word) => ({ parse: word.parses[0].id }));
  await moveBy(1, (word) => word.sentence > sentence && isOpen(word));
}

function withdraw() {
  if (chosenWord().source !== "model") throw new Refusal("The model has no answer for this word to withdraw.");
  return answer([chosenWord()], () => ({ withdrawn: true }));
}

async function askNext() {
  const { place } = await ask("question", { sentence: chosenWord().sentence, position: chosenWord().position });
  if (!place) throw new Refusal("Every word has been checked.");
  await moveTo(placeName(...place));
}

const forwards = () => (byId(`at-${chosenWord().at}`).closest("[dir]").dir === "rtl" ? -1 : 1);
const KEYS = {
  ArrowRight: () => moveBy(forwards()),
  ArrowLeft: () => moveBy(-forwards()),
  ArrowDown: () => moveBySentence(1),
  ArrowUp: () => moveBySentence(-1),
  PageDown: () => moveTo(placeName(Math.min(page.sentences.at(-1).index + 1, data.text.sentences - 1), 0)),
  PageUp: () => moveTo(placeName(Math.max(page.sentences[0].index - 1, 0), 0)),
  Home: () => moveTo("1.1"),
  End: () => moveTo(placeName(data.text.sentences - 1, 0)),
  Enter: () => choose(0),
  ...Object.fromEntries([1, 2, 3, 4, 5].map((digit) => [digit, () => choose(digit - 1)])),
  s: acceptSentence,
  n: askNext,
  u: () => save({ undo: true }),
  t: () => page.untaught && save({ teach: true, sentence: chosenWord().sentence }),
  Delete: withdraw,
  Backspace: withdraw,
  w: () => go({ view: "grammar", word: chosenWord().text }),
};

// After a refusal, the keys that were pressed ahead would fall on the wrong words, and are dropped.
let refusals = 0;
function act(action) {
  const known = refusals;
  actions = actions.then(() => (page && known === refusals ? (notice("remark"), action()) : null)).catch((error) => {
    refusals += 1;
    if (!(error instanceof Refusal)) return reportError(error);
    notice("remark", error.message);
    watch();
  });
}

function press(name) {
  if (name === "e") return openEditor();
  byId("sentences").focus({ preventScroll: true });
  act(KEYS[name]);
}

function listenToText() {
  document.addEventListener("keydown", (event) => {
    // On a keyboard with other letters, a key goes by its place.
    const plain = /^[a-z\d]$/i.test(event.key) ? event.key.toLowerCase() : event.code.match(/^(?:Key|Digit)(.)$/)?.[1].toLowerCase() ?? event.key;
    const isHeld = event.ctrlKey || event.metaKey || event.altKey;
    const name = isHeld ? (plain === "z" && !event.shiftKey ? "u" : "") : event.shiftKey && plain === "Enter" ? "s" : plain;
    const isTaken = event.target.matches("input") || (event.target.matches("button") && plain === "Enter");
    if (address.view !== "text" || isTaken || !(name === "e" || Object.hasOwn(KEYS, name))) return;
    event.preventDefault();
    // A key that is held down may move, but must not answer for words that nobody has read.
    if (!event.repeat || /^(Arrow|Page)/.test(name)) press(name);
  });
  byId("text-view").addEventListener("click", ({ target }) => {
    const { key: name, place } = target.closest("[data-key], [data-place]")?.dataset ?? {};
    if (name) press(name);
    if (place) act(() => moveTo(place));
  });
  byId("download").addEventListener("click", () => act(async () => {
    byId("sentences").focus({ preventScroll: true });
    const { content, notes } = await ask("download", { step: address.step });
    download(data.text.download, "application/octet-stream", content);
    notice("remark", notes.join(" "));
  }));
  listenToEditor();
}

// Typing a parse as its two lines, with completion from the lexicon.

const typedLines = ["morphemes", "glosses"].map(byId);
let isEdited = false;
let completions = [];
let completion = -1;

// The pieces of a line stand at the even places, and its signs between them.
const piecesOf = (text) => text.split(/([-=~])/);
const pieceAt = (input) => piecesOf(input.value.slice(0, input.selectionStart)).length - 1;

function fillEditor({ line: morphemes, glosses, morphemes: all }) {
  if (isEdited) return;
  [typedLines[0].value, typedLines[1].value] = [morphemes, all.some((each) => each.gloss) ? glosses : ""];
  if (typedLines.includes(document.activeElement)) document.activeElement.select();
}

function openEditor() {
  typedLines[0].focus();
  typedLines[0].select();
}

function closeEditor() {
  isEdited = false;
  offer([]);
  byId("sentences").focus({ preventScroll: true });
}

function offer(entries, chosen = -1) {
  [completions, completion] = [entries, chosen];
  show("completions", entries.map((entry, place) => html("li", { id: `entry-${place}`, role: "option", "aria-selected": place === chosen },
    chip(isolated(carried(entry.label)), entry.role), isolated(entry.gloss ?? ""), note([entry.pos, number(entry.count)].filter(Boolean).join(" · ")))));
  for (const input of typedLines) filled(input, { "aria-expanded": entries.length > 0, "aria-activedescendant": chosen < 0 ? "" : `entry-${chosen}` }, []);
}

async function complete(input) {
  const [text, typed] = [input.value, piecesOf(input.value)[pieceAt(input)]];
  const entries = typed ? await ask("entries", { typed }).catch(() => []) : [];
  if (input.value === text && document.activeElement === input) offer(entries);
}

// Puts an entry's form and its gloss at the same place of both lines.
function take(entry, input) {
  const place = pieceAt(input);
  const signs = piecesOf(input.value);
  typedLines.forEach((each, index) => {
    const pieces = piecesOf(each.value);
    for (let at = pieces.length; at < place; at += 1) pieces[at] = at % 2 ? signs[at] : "?";
    pieces[place] = (index ? entry.gloss : entry.form || "Ø") ?? "?";
    each.value = pieces.map((piece, at) => (at % 2 ? signs[at] ?? piece : piece || "?")).slice(0, index ? piecesOf(typedLines[0].value).length : Infinity).join("");
    const caret = pieces.slice(0, place + 1).join("").length;
    each.setSelectionRange(caret, caret);
  });
  offer([]);
}

function submit() {
  const typed = typedLines.map((input) => input.value);
  closeEditor();
  act(async () => {
    await answer([chosenWord()], () => ({ typed })).catch((error) => {
      typedLines.forEach((input, index) => (input.value = typed[index]));
      isEdited = true;
      typedLines[0].focus();
      throw error;
    });
    await moveBy(1, isOpen);
  });
}

function listenToEditor() {
  for (const input of typedLines) {
    input.addEventListener("input", () => ((isEdited = true), offer(completions), complete(input)));
    input.addEventListener("blur", () => offer([]));
    input.addEventListener("keydown", (event) => {
      const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.isComposing) return;
      if (move && completions.length) offer(completions, (Math.max(completion, -(move > 0)) + move + completions.length) % completions.length);
      else if (["Enter", "Tab"].includes(event.key) && completion >= 0) take(completions[completion], input);
      else if (event.key === "Escape") closeEditor(), act(drawChosen);
      else return;
      event.preventDefault();
    });
  }
  // The press would take the focus from the line before the click came.
  byId("completions").addEventListener("mousedown", (event) => {
    event.preventDefault();
    const item = event.target.closest("li");
    if (item) take(completions[item.id.slice("entry-".length)], document.activeElement);
  });
  // What was typed for one word must not stay for the next.
  byId("sentences").addEventListener("focus", () => (isEdited = false));
  byId("editor").addEventListener("submit", (event) => (event.preventDefault(), submit()));
}

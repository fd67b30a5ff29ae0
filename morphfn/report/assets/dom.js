// Building elements. Text only ever enters the page as text nodes, never as markup.

const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== null) element.setAttribute(name, value);
  }
  element.append(...children.flat(Infinity).filter((child) => child !== null));
  return element;
}

const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

function show(id, ...children) {
  byId(id).replaceChildren();
  filled(byId(id), {}, children);
}

function button(label, onClick) {
  const element = html("button", { type: "button" }, label);
  element.addEventListener("click", onClick);
  return element;
}

const number = (value) => Math.round(value).toLocaleString("en");
const counted = (value, noun, plural = `${noun}s`) =>
  `${number(value)} ${value === 1 ? noun : plural}`;
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumFractionDigits: 1 }).format;
const note = (...children) => html("span", { class: "note" }, children);
const code = (text) => html("code", {}, text);
const joined = (items, separator) => items.flatMap((item, place) => (place ? [separator, item] : item));

// A word runs in its own direction, so an affix's hyphen stays on the side of its stem.
const isolated = (text) => html("bdi", {}, text);
const isolatedText = (text) => `\u2068${text}\u2069`;
const isRightToLeft = (text) => /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(text);

// A morph that starts with a combining mark has a dotted circle to carry it.
const carried = (text) => text.replace(/^([-=~<]?)(?=\p{M})/u, "$1◌");
const marked = (text, role) => carried({ prefix: `${text}-`, suffix: `-${text}` }[role] ?? text);
const chip = (text, role) => html("span", { class: `morph ${role}`, title: role }, text);

// A line at the top of the page, which is gone when it has nothing to say.
function notice(id, ...children) {
  show(id, children);
  byId(id).hidden = !byId(id).textContent;
}

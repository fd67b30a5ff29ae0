// Speaking to the server, and saying so when it has gone.

const key = new URLSearchParams(location.search).get("key");
const GONE = "The server has gone. What was shown as saved is in the model; nothing more can be. Start morphfn serve again, and open the address that it prints.";

class Refusal extends Error {}

async function ask(path, query = {}, body = null) {
  const given = Object.entries({ ...query, key }).filter(([, value]) => value !== null);
  const sending = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`${path}?${new URLSearchParams(given)}`, sending ?? {}).catch(() => null);
  // A server that was started again has another key.
  const isGone = !response || response.status === 403;
  notice("gone", isGone ? GONE : null);
  if (isGone) throw new Refusal("The server did not answer.");
  if (!response.ok) throw new Refusal((await response.json().catch(() => null))?.error ?? `The server refused: ${response.statusText}.`);
  return response.json();
}

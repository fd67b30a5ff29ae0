"""How long the live page takes over a look-up or an answer, beside learning its 10,000 words.

Each is timed in Chromium, from the key to the drawn page: by the clock, and as the processor time
of the server and of the page's thread, which other load on the machine disturbs less.
"""

import shutil
from statistics import median
from time import perf_counter

import psutil
from playwright.sync_api import sync_playwright

import morphfn as mf
from morphfn.formats.interlinear.texts import read_text
from tests.benchmarks.bench_history import timed
from tests.benchmarks.common import events_of, print_table, sized, work_path
from tests.report.conftest import QUIET
from tests.workbench.serving import serving

WORDS, ROUNDS, GLOSSED = sized(10_000, 50), sized(10, 1), 300
FINNISH = sized("lemmas/fin.txt", "text/childes.txt")
# The run's charts and tables come after a word's own parts, and are not waited for.
SHOWN = """async (ids) => {
  const pause = () => new Promise((go) => setTimeout(go, 4));
  await actions;
  while (staleParts().some(([id]) => ids.includes(id))) await pause();
  document.body.offsetHeight;
}"""
WORD, ALL = ["word", "paradigm"], ["sentences", "word", "paradigm", "affix-list", "paradigms"]


def cases(data):
    """Yield a name, the events to learn, and a text to correct."""
    yield "Finnish, a raw list", events_of(data, "fin")[:WORDS], data / FINNISH
    if sized(True, False):
        folder, events, words = data / "glossing-task", [], set()
        passages = read_text(folder / "ddo.train.txt", mf.initial().recipe.spelling).passages
        for number, passage in enumerate(passages):
            if len(words) < WORDS:
                heard = [each.parse.word.lower() for each in passage.usages]
                events += passage.usages if number < GLOSSED else heard
                words.update(heard)
        lines = (folder / "ddo.dev.txt").read_text("utf-8").splitlines(keepends=True)
        bare = work_path("unglossed.txt")
        bare.write_text("".join(e for e in lines if e[:2] not in ("\\m", "\\g")), "utf-8")
        yield f"Tsez, {len(words):,} words, {GLOSSED} sentences glossed", events, bare


def costs(page, server, words):
    """Return each task's processor and clock seconds, round by round."""
    inspector = page.context.new_cdp_session(page)
    inspector.send("Performance.enable", {"timeDomain": "threadTicks"})

    def clocks():
        metrics = {
            m["name"]: m["value"] for m in inspector.send("Performance.getMetrics")["metrics"]
        }
        return metrics["TaskDuration"] + sum(server.cpu_times()[:2]), perf_counter()

    def cost(act, parts):
        start = clocks()
        act()
        page.evaluate(SHOWN, parts)
        return [end - begin for begin, end in zip(start, clocks(), strict=True)]

    def key(name):
        return cost(lambda: page.keyboard.press(name), ["sentences"])

    found = {"an answer": [key("Enter") for _ in range(ROUNDS)]}
    found["the word most worth asking"] = []
    for _ in range(ROUNDS):
        found["the word most worth asking"].append(key("n"))
        found["an answer"].append(key("Enter"))
    found["an undo"] = [key("u") for _ in range(ROUNDS)]
    page.keyboard.press("w")
    page.evaluate(SHOWN, ALL)
    found["a look-up"] = [cost(lambda w=word: page.fill("#search", w), WORD) for word in words]
    found["a look-up just after an answer"] = after = []
    for _ in range(ROUNDS):
        key("Escape")
        key("Enter")
        after.append(cost(lambda: page.keyboard.press("w"), WORD))
        page.evaluate(SHOWN, ["affix-list"])
    assert page.text_content("#done").startswith(f"{2 * ROUNDS} of")
    return found


def run(data):
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        print(f"Timing {WORDS:,} words needs chromium on the PATH.")
        return
    rows, model = [], work_path("served.model")
    for name, events, text in cases(data):
        state, learning = timed(lambda events=events: mf.learn_all(mf.initial(), events))
        mf.save(state, model)
        heard = list(state.grammar.words)[:: len(state.grammar.words) // ROUNDS][:ROUNDS]
        words = [word if place % 2 else word[0] + word for place, word in enumerate(heard)]
        with serving(model, text) as (process, address), sync_playwright() as playwright:
            server = psutil.Process(process.pid)
            page = playwright.chromium.launch(executable_path=chromium, args=QUIET).new_page()
            page.set_default_timeout(0)
            page.goto(address)
            page.evaluate(SHOWN, ALL)
            rows.append([name, "learning", 1000 * learning, "", "", "", "1"])
            start = sum(server.cpu_times()[:2])
            rows.append(["", "starting", 1000 * start, "", "", "", f"{start / learning:.2f}"])
            for task, each in costs(page, server, words).items():
                processor, clock = zip(*each, strict=True)
                figures = [1000 * it for it in (median(processor), max(processor), median(clock))]
                ratios = [f"{it / learning:.3f}" for it in (max(processor), median(processor))]
                rows.append(["", task, *figures, *ratios])
    header = ["model", "task", "processor ms", "slowest", "clock ms", "slowest / learning"]
    print_table(f"{WORDS:,} words; medians", [*header, "median / learning"], rows)

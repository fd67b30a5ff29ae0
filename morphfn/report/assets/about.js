// What the page says of itself: its runs, its data, and what it leaves out.

const MOST_SOURCES = 4;
const inAnyRun = (has) => runs.some(has);

function hideEmptyCards() {
  const hasContent = {
    affixes: data.affixes.length,
    arrivals: data.affixes.length,
    word: longestRun,
    phases: longestRun,
    size: longestRun,
    length: longestRun,
    curve: longestRun && data.goldWords,
    intervals: inAnyRun((run) => run.resamplesVerdict.length),
    seeds: inAnyRun((run) => run.seedsVerdict.length),
    order: inAnyRun((run) => run.order.length),
    inventory: inAnyRun((run) => run.inventory.rows.length),
    paradigms: inAnyRun((run) => run.paradigms.length),
    signatures: inAnyRun((run) => run.moments.some((moment) => moment.largest.length)),
    map: !data.categories.missing,
  };
  for (const [id, has] of Object.entries(hasContent)) byId(id).closest("section").hidden = !has;
}

function subtitleOf(run) {
  const names = run.sources.map((source) => isolated(source.name));
  const ages = run.sessions.filter((session) => session.age).sort((one, other) => one.months - other.months);
  const whence = ages.length ? ` in ${counted(run.sessions.length, "session")}, at age ${spanOf(ages[0].age, ages.at(-1).age)}`
    : names.length > 3 ? ` of ${names.length} inputs` : names.length ? [" of ", joined(names, ", ")] : null;
  return [`How the grammar grew over ${counted(run.steps, "word")}`, whence];
}

function drawAbout() {
  show("subtitle", isPair ? "How two grammars grew" : subtitleOf(runs[0]));
  const entry = (name, values) => (values.length ? [html("dt", {}, name), values.map((each) => html("dd", {}, each))] : []);
  showRuns("about", ({ sources, recipes, version, fingerprint }) => html("dl", {},
    entry("Inputs, with the start of their SHA-256", sources.slice(0, MOST_SOURCES)
      .map((source) => [isolated(source.name), " ", code(source.sha256.slice(0, 12))])
      .concat(sources.length > MOST_SOURCES ? [`and ${number(sources.length - MOST_SOURCES)} more`] : [])),
    entry("Recipe", recipes.map(([step, name]) => (step ? `after step ${number(step)}, ${name}` : name))),
    entry(`Fingerprint (morphfn ${version})`, [code(fingerprint)])));
  show("downloads", Object.entries(data.csv).map(([name, text]) => button(name, () => downloadCsv(name, text))));
}

function drawOmissions() {
  const ofEach = (write) => runs.map((run) => write(run) + (isPair ? ` in ${run.letter}` : "")).join(", and ");
  const searched = ({ lives, heard: words }) => {
    return lives.size < words ? `the ${number(lives.size)} most heard of the ${counted(words, "word")}` : `all ${counted(words, "word")} heard`;
  };
  const hasUndated = inAnyRun((run) => run.sessions.some((session) => !session.age) || run.sessions.at(-1)?.end < run.steps);
  show("omissions", [
    [`The grammar was measured at ${ofEach((run) => `${number(Math.min(run.moments.length, run.steps))} of the ${counted(run.steps, "step")}`)}, and curves are straight between them. `,
      "The steps of first use, productivity, phases and words’ changes are exact."],
    hasAgeAxis && `On the axis of ages, all that happens in a session stands at its age.${hasUndated ? " Words without an age stand with the session before them." : ""}`,
    !hasAgeAxis && inAnyRun((run) => run.isDated) && "There is no axis of ages: it needs several ages, which rise, and in every run.",
    !data.affixes.length ? "No word has been given an affix." : [
      `The chart has the ${counted(data.affixes.length, "affix", "affixes")} that ${inAnyRun((run) => run.order.length) ? "are in the given order or " : ""}end with the most stems, of ${ofEach((run) => `${number(run.affixesEver)} ever used`)}; `,
      code("affixes.csv"), " has ", inAnyRun((run) => run.affixesEver > data.mostListed) ? `the commonest ${number(data.mostListed)}. ` : "them all. ",
      `An affix is productive once ${data.productiveMeans}.`],
    inAnyRun((run) => run.resamplesVerdict.length)
      ? "An interval shows how far another sample of this input might differ. All else is from the input as it was."
      : ["This is one sample’s timeline, and another may differ. ", code("--resamples N"), " adds intervals."],
    inAnyRun((run) => run.seedsVerdict.length) && "A range over seeds shows how far the learner varies on this input. It is no error bar.",
    hasRanges && "A dashed bar is open: in some of the runs the affix never became productive.",
    "A phase ends where the mix of affixes found in new words changes. It may reflect the input as much as the learner.",
    ["Only the largest signatures and paradigms, and the commonest affixes, are listed; ", code("morphfn paradigms"), " and ", code("morphfn affixes"),
      " list them all. The description length is that of the grammar, without the corpus."],
    [`The search knows ${ofEach(searched)}. It shows what the lexicon held. `, code("morphfn segment"),
      " decides a word anew; where it differs at the last step, the page gives its cut too. ", code("morphfn serve"), " cuts any word at any step."],
    data.categories.missing
      ? `There is no map of word categories: ${data.categories.missing}.`
      : `The map has the ${counted(data.categories.points.length, "commonest word")}, and its axes mean nothing. The slider only fades the words not yet heard.`,
    data.goldWords
      ? `The learning curve scores all ${counted(data.goldWords, "gold word")}, heard or not, though not at every stop. BPR flatters a learner that leaves words whole; pooled F1 does not.`
      : ["Nothing here was checked against gold: these are the learner’s analyses, mistakes included. ", code("--gold FILE"), " adds a learning curve."],
  ].filter(Boolean).map((text) => html("li", {}, text)));
}

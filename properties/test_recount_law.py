"""Law 6: whatever was done to a state, each of its tables equals its recount."""

from collections import Counter

from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule

import morphfn as mf
from morphfn.grammar.grammar import tables_of
from morphfn.grammar.table import Overlay, Table, close
from morphfn.learner.journal import entries_of, is_step
from morphfn.learner.state import rebuild
from properties.plain_model import plain_tables
from properties.strategies import event_lists, events, is_word, recipes


class Learner(RuleBasedStateMachine):
    @initialize(recipe=recipes)
    def begin(self, recipe):
        self.state, self.steps = mf.initial(recipe), []

    @rule(event=events)
    def learn_one(self, event):
        self.state = mf.learn(self.state, event)
        self.steps += filter(is_word, [event])

    @rule(batch=event_lists)
    def learn_many(self, batch):
        self.state = mf.learn_all(self.state, batch)
        self.steps += filter(is_word, batch)

    @rule(back=st.integers(0, 10))
    def go_back(self, back):
        self.steps = self.steps[: max(0, len(self.steps) - back)]
        self.state = mf.at(self.state, len(self.steps))

    @invariant()
    def tables_equal_the_plain_model(self):
        state, heard, arrivals = self.state, Counter(), []
        entries = filter(is_step, entries_of(state.journal))
        for event, entry in zip(self.steps, entries, strict=True):
            word = event if isinstance(event, mf.Word) else mf.Word(getattr(event, "word", event))
            if (text := state.recipe.spelling.normalise(word.text)) not in heard:
                arrivals.append(text)
            heard[text] += word.count
            for forgotten, left in getattr(entry, "forgotten", ()):
                heard[forgotten] = left
            heard = +heard
        tables = tables_of(grammar := state.grammar)
        assert set(tables["analyses"]) == set(heard)
        plain = plain_tables(heard, grammar.analyses, grammar.letters)
        for name, expected in (plain | {"arrivals": dict(enumerate(arrivals))}).items():
            if name in tables:
                assert dict(tables[name]) == dict(expected), name

    @invariant()
    def tables_equal_the_bulk_recount(self):
        journal = self.state.journal
        assert rebuild(journal.first_recipe, entries_of(journal)) == self.state


_dense = st.lists(st.sampled_from(["a", "b", "q\u0301"]), min_size=1, max_size=4).map("".join)


@given(st.lists(_dense, min_size=10, max_size=30, unique=True))
def test_words_that_nest_in_each_other_give_the_plain_tables_in_any_order(heard):
    state = mf.learn_all(mf.initial("default-1"), heard)
    recounted = rebuild(state.recipe, entries_of(state.journal))
    for name, expected in plain_tables(Counter(heard), state.grammar.analyses).items():
        assert dict(tables_of(state.grammar)[name]) == dict(expected), name
        assert dict(tables_of(recounted.grammar)[name]) == dict(expected), name


class Tables(RuleBasedStateMachine):
    """A table behaves as a dict that is copied before each change."""

    @initialize(size=st.sampled_from([0, 3, 60]))
    def begin(self, size):
        plain = dict.fromkeys(range(size), 1)
        self.versions = [(Table.of(plain.copy()), plain)]

    @rule(data=st.data(), changes=st.lists(st.tuples(st.integers(0, 70), st.integers(0, 2))))
    def change(self, data, changes):
        table, plain = data.draw(st.sampled_from(self.versions[::-1]))
        draft, plain = Overlay(table), plain.copy()
        for key, value in changes:
            if value:
                draft[key] = plain[key] = value
            elif key in plain:
                del draft[key], plain[key]
            assert (len(draft), draft.get(key)) == (len(plain), plain.get(key))
        self.versions.append((close(draft), plain))

    @invariant()
    def every_version_is_intact(self):
        for table, plain in self.versions:
            assert (dict(table), len(table)) == (plain, len(plain))
            assert [table.get(key) for key in range(71)] == [plain.get(key) for key in range(71)]


TestLearner = Learner.TestCase
TestLearner.settings = settings(stateful_step_count=6)
TestTables = Tables.TestCase
TestTables.settings = settings(stateful_step_count=12)

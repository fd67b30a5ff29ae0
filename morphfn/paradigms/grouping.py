"""A model's words as paradigms, and the paradigm and the expected forms of any word."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from math import log
from types import MappingProxyType
from typing import Final, overload

from attrs import field, frozen

from morphfn.display import html_table
from morphfn.errors import InputError
from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.models.protocol import Model, RunSegmenter, as_segmenter, evenly
from morphfn.paradigms.analogy import Analogy
from morphfn.paradigms.clustering import clusters
from morphfn.paradigms.inflection import inflected
from morphfn.paradigms.inventory import times_heard
from morphfn.paradigms.patterns import Pattern, patterns_of, stem_of
from morphfn.paradigms.supplied import respecting, supplied_stems
from morphfn.spelling import MAX_WORD_LENGTH, Spelling, check_word

SHOWN: Final = 20
_FAINTEST: Final = 0.02
_MOST_SOURCES: Final = 30


@frozen
class Paradigm:
    """The heard `forms` of one word, shortest first, under the `name` of its likeliest base form.

    A word that is like no other heard has a name but no forms.
    """

    name: str
    forms: tuple[str, ...]

    def _repr_html_(self) -> str:
        return html_table(self.name, ["form"], [[form] for form in self.forms])


@frozen
class Expected:
    """A form not yet heard. Its `confidence` is how often like words have such a form."""

    form: str
    confidence: float


@frozen(repr=False, slots=False)
class Paradigms(Sequence[Paradigm]):
    """Every word that a model has heard, in paradigms, the largest first."""

    _all: tuple[Paradigm, ...]
    _spelling: Spelling
    _counts: dict[str, int] = field(hash=False)
    _supplied_stems: Mapping[str, str] = field(hash=False)

    @overload
    def __getitem__(self, place: int) -> Paradigm: ...
    @overload
    def __getitem__(self, place: slice) -> Sequence[Paradigm]: ...
    def __getitem__(self, place: int | slice) -> Paradigm | Sequence[Paradigm]:
        return self._all[place]

    def __iter__(self) -> Iterator[Paradigm]:
        return iter(self._all)

    def __len__(self) -> int:
        return len(self._all)

    @property
    def counts(self) -> Mapping[str, int]:
        """Each word, and how often it was heard: once, if the model keeps no counts."""
        return MappingProxyType(self._counts)

    @cached_property
    def _by_word(self) -> dict[str, Paradigm]:
        return {form: each for each in self._all for form in each.forms}

    @cached_property
    def _to_forms(self) -> Analogy:
        return Analogy({word: each.forms for word, each in self._by_word.items()})

    @cached_property
    def _to_name(self) -> Analogy:
        related = [each for each in self._all if len(each.forms) > 1]
        return Analogy({form: (each.name,) for each in related for form in each.forms})

    def of(self, word: str) -> Paradigm:
        """Return the paradigm of a word, heard or not. Its `name` serves as a stem."""
        word = self._spelling.normalise(check_word(word))
        if word in self._by_word:
            return self._by_word[word]
        if not 0 < len(word) <= MAX_WORD_LENGTH:
            return Paradigm(word, ())
        votes: dict[str, float] = {}
        for form, chance in self._to_forms.of(word).items():
            if known := self._by_word.get(form):
                votes[known.name] = votes.get(known.name, 0.0) + chance
        if votes and votes[best := max(votes, key=votes.__getitem__)] >= 0.1:
            return self._by_word[best]
        name = self._likeliest_name(word)
        return self._by_word.get(name) or Paradigm(name, ())

    def _likeliest_name(self, word: str) -> str:
        # At the edge where a language does not inflect, every word seems to stay as it is.
        changed = {
            name: chance
            for edge in self._to_name.at_each_edge(word)
            for name, chance in edge.items()
            if chance > max(edge.get(word, 0.0), 0.1)
        }
        return max(changed, key=changed.__getitem__, default=word)

    def expected(self, word: str) -> tuple[Expected, ...]:
        """Return the forms of a word, real or invented, that are not yet heard, likeliest first."""
        paradigm, word = self.of(word), self._spelling.normalise(word)
        if not 0 < len(word) <= MAX_WORD_LENGTH:
            return ()
        heard = evenly(paradigm.forms, _MOST_SOURCES)
        base = [paradigm.name] if heard else []
        sources = list(dict.fromkeys([*heard, word]))
        totals: dict[str, float] = {}
        squares: dict[str, float] = {}
        for source in sources:
            relatives = heard if source == paradigm.name else base
            for form, chance in self._to_forms.of(source, relatives).items():
                totals[form] = totals.get(form, 0.0) + chance
                squares[form] = max(squares.get(form, 0.0), chance)
        found = [
            Expected(form, confidence)
            for form, total in totals.items()
            if form != word and form not in self._by_word
            if (confidence := (total / len(sources) * squares[form]) ** 0.5) >= _FAINTEST
        ]
        return tuple(sorted(found, key=lambda each: (-each.confidence, each.form)))

    def inflect(self, word: str, like: tuple[str, str]) -> tuple[Expected, ...]:
        """Return the forms that are to `word` as a form is to its base, likeliest first.

        There are none if the grammar cannot yet make the example's change.
        """
        if isinstance(like, str) or len(like) != 2:
            raise InputError(
                f"like is a base and its form, as in ('dog', 'dogs'), not {like!r:.60}"
            )
        words = [self._spelling.normalise(check_word(each)) for each in (word, *like)]
        if not all(0 < len(each) <= MAX_WORD_LENGTH for each in words):
            return ()
        ranked = sorted([(-p, form) for form, p in inflected(self._to_forms, *words).items()])
        return tuple(
            [Expected(form, -p) for p, form in ranked if -p >= min(_FAINTEST, -ranked[0][0])]
        )

    def __repr__(self) -> str:
        return f"<Paradigms: {len(self):,} of {len(self._counts):,} words>"

    def _repr_html_(self) -> str:
        tables = [html_table("", each.header, each.rows) for each in largest_patterns(self)]
        return html_table(repr(self)[1:-1], [], []) + "".join(tables)


def stem_in(found: Paradigms, paradigm: Paradigm) -> str:
    """Return the stem to show: a supplied one if every form holds it, or else what they share."""
    given = Counter(filter(None, map(found._supplied_stems.get, paradigm.forms)))
    for stem, _ in given.most_common():
        if all(stem in form for form in paradigm.forms):
            return stem
    return stem_of(paradigm.name, paradigm.forms, found._spelling)


def patterns_in(
    found: Paradigms, shown: Sequence[Paradigm], columns: int | None = None
) -> list[Pattern]:
    """Lay out some paradigms as tables, each with at most so many columns of forms."""
    related = [each for each in found if len(each.forms) > 1]
    typical = related[:: len(related) // 300 + 1]
    return patterns_of(
        [(stem_in(found, each), each.forms) for each in shown if each.forms],
        [(stem_in(found, each), each.forms) for each in typical],
        columns,
    )


def largest_patterns(found: Paradigms, top: int = SHOWN, columns: int = 6) -> list[Pattern]:
    """Lay out the largest paradigms as tables."""
    return patterns_in(found, [each for each in found[:top] if len(each.forms) > 1], columns)


def _named(forms: list[str], counts: Mapping[str, int], stems: Mapping[str, str]) -> Paradigm:
    if len(forms) == 1:
        return Paradigm(forms[0], (forms[0],))
    forms = sorted(sorted(forms), key=len)
    bare = [form for form in forms if stems.get(form) == form]
    plain = [form for form in forms if form not in stems]
    name = min(bare or plain or forms, key=lambda form: len(form) - 0.2 * log(counts[form]))
    return Paradigm(name, tuple(forms))


def paradigms_among(model: Model, most: int | None) -> Paradigms:
    """Group only the `most` frequent words, which is quicker."""
    segmenter = as_segmenter(model)
    words = list(segmenter.vocabulary[:most])
    counts, analyses = dict.fromkeys(words, 1), []
    if isinstance(segmenter, RunSegmenter):
        grammar, heard = segmenter.state.grammar, times_heard(segmenter.state)
        counts = {word: heard[word] for word in words}
        analyses = [grammar.analyses[w] for w in sorted(table(grammar, SUPPLIED)) if w in counts]
    words.sort()
    groups = [[words[place] for place in each] for each in clusters(words)]
    if stems := supplied_stems(analyses, counts):
        groups = respecting(groups, stems)
    found = [_named(each, counts, stems) for each in groups]
    tokens = Counter({each.name: sum(map(counts.__getitem__, each.forms)) for each in found})
    found.sort(key=lambda each: (-len(each.forms), -tokens[each.name], each.name))
    return Paradigms(tuple(found), segmenter.spelling, counts, stems)


def paradigms_of(model: Model) -> Paradigms:
    """Group the words of any model, such as a state at any step, into paradigms."""
    return paradigms_among(model, None)

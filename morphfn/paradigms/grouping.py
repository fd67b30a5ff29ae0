"""A model's words as paradigms, and the paradigm and the expected forms of any word."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import Final, overload

from attrs import field, frozen

from morphfn.display import html_table
from morphfn.errors import InputError
from morphfn.learner.state import State
from morphfn.models.lookup import listed
from morphfn.models.protocol import Model, RunSegmenter, as_segmenter, evenly
from morphfn.morphemes.morphology import Morphology, morphology_of
from morphfn.paradigms.groundwork import Groundwork, groundwork_of, heard_in, shortest_first
from morphfn.paradigms.heard import Heard
from morphfn.paradigms.inventory import times_heard
from morphfn.paradigms.network import Weights, shipped_weights
from morphfn.paradigms.patterns import Pattern, Row, patterns_of, row_of
from morphfn.paradigms.supplied import respecting, taught_stems
from morphfn.spelling import MAX_WORD_LENGTH, Spelling, check_word
from morphfn.values import PREFIX

SHOWN: Final = 20
EVEN: Final = 0.5
_FAINTEST: Final = 0.02
_MOST_SOURCES: Final = 30
_MOST_TYPICAL: Final = 100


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
    """A form that the grammar expects of a word, and its `confidence` in that, from 0 to 1."""

    form: str
    confidence: float


def _ranked(chances: Mapping[str, float], faintest: float) -> tuple[Expected, ...]:
    ranked = sorted([(-chance, form) for form, chance in chances.items() if chance >= faintest])
    return tuple([Expected(form, -chance) for chance, form in ranked])


@frozen(repr=False, slots=False)
class Paradigms(Sequence[Paradigm]):
    """Every word that a model has heard, in paradigms, the largest first."""

    _all: tuple[Paradigm, ...]
    _spelling: Spelling
    _counts: dict[str, int] = field(hash=False)
    _supplied_stems: Mapping[str, str] = field(hash=False)
    _source: tuple[Morphology, Groundwork] | None = field(default=None, eq=False, kw_only=True)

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
    def _ground(self) -> Groundwork:
        if self._source:
            return self._source[1]
        # Paradigms that were put together by hand have no grammar behind them.
        uncut = morphology_of(listed([[word] for word in self._by_word], self._spelling))
        heard = Heard(dict.fromkeys(self._by_word, 1), uncut.pieces)
        groups = [[heard.places[form] for form in each.forms] for each in self._all if each.forms]
        return Groundwork(uncut, heard, groups, shipped_weights())

    @property
    def _morphology(self) -> Morphology:
        return self._source[0] if self._source else self._ground.morphology

    def of(self, word: str) -> Paradigm:
        """Return the paradigm of a word, heard or not. Its `name` serves as a stem."""
        word = self._spelling.normalise(check_word(word))
        if word not in self._by_word and 0 < len(word) <= MAX_WORD_LENGTH:
            word = self._ground.relative_of(word)
        return self._by_word.get(word) or Paradigm(word, ())

    def expected(self, word: str) -> tuple[Expected, ...]:
        """Return the forms of a word, real or invented, that are not yet heard, likeliest first."""
        paradigm, word = self.of(word), self._spelling.normalise(word)
        if not 0 < len(word) <= MAX_WORD_LENGTH:
            return ()
        heard = evenly(paradigm.forms, _MOST_SOURCES)
        base = [paradigm.name] if heard else []
        sources = list(dict.fromkeys([*heard, word]))
        chances: dict[str, list[float]] = {}
        for source in sources:
            relatives = heard if source == paradigm.name else base
            # Only a prefix may be taken off the start, so `tug` is no form of `wug`.
            kept = "" if self._morphology.pieces(source)[0].role == PREFIX else source[:2]
            for form, chance in self._ground.analogy.of(source, relatives).items():
                if kept in form and form != word and form not in self._by_word:
                    chances.setdefault(form, []).append(chance)
        found = {form: (sum(its) / len(sources) * max(its)) ** 0.5 for form, its in chances.items()}
        return _ranked(found, _FAINTEST)

    def inflect(self, word: str, like: tuple[str, str]) -> tuple[Expected, ...]:
        """Return the forms that are to `word` as a form is to its base, likeliest first.

        There are none if the grammar cannot yet make the example's change.
        """
        if isinstance(like, str) or not isinstance(like, Sequence) or len(like) != 2:
            raise InputError(
                f"like is a base and its form, as ('dog', 'dogs') is, not {like!r:.60}"
            )
        word, base, form = [self._spelling.normalise(check_word(each)) for each in (word, *like)]
        if not all(0 < len(each) <= MAX_WORD_LENGTH for each in (word, base, form)):
            return ()
        ground, kin = self._ground, self.of(word).forms
        found = ground.inflector(word, base, form, kin, ground.weights.form, self._morphology)
        return _ranked(found, min(_FAINTEST, max(found.values(), default=0.0)))

    def __repr__(self) -> str:
        return f"<Paradigms: {len(self):,} of {len(self._by_word):,} words>"

    def _repr_html_(self) -> str:
        tables = [html_table("", each.header, each.rows) for each in largest_patterns(self)]
        return html_table(repr(self)[1:-1], [], []) + "".join(tables)


def row_in(found: Paradigms, paradigm: Paradigm, unheard: Sequence[str] = ()) -> Row:
    """Take a paradigm apart, into its stem and what each form adds."""
    return row_of(found._morphology, paradigm.name, paradigm.forms, unheard)


def patterns_in(
    found: Paradigms, shown: Sequence[Paradigm], columns: int | None = None
) -> list[Pattern]:
    """Lay out some paradigms as tables, each with at most so many columns of forms."""
    related = [each for each in found if len(each.forms) > 1] if columns else []
    typical = related[:: len(related) // _MOST_TYPICAL + 1]
    rows = [[row_in(found, each) for each in some if each.forms] for some in (shown, typical)]
    return patterns_of(found._morphology, rows[0], rows[1], columns)


def largest_patterns(found: Paradigms, top: int = SHOWN, columns: int = 6) -> list[Pattern]:
    """Lay out the largest paradigms as tables."""
    return patterns_in(found, [each for each in found[:top] if len(each.forms) > 1], columns)


def paradigms_by(model: Model, lumping: float, weights: Weights) -> Paradigms:
    """Group a model's words with some weights. Only the lessons are laid over them anew."""
    state, morphology = model if isinstance(model, State) else None, morphology_of(model)
    counts, text = heard_in(state, morphology.counts)
    ground = groundwork_of(morphology.settled, counts, text, lumping, weights)
    groups: dict[str, Sequence[str]] = {group[0]: group for group in ground.groups}
    for word in sorted(morphology.counts.keys() - counts.keys()):
        relative = ground.relative_of(word)
        first = ground.group_of.get(relative, (relative,))[0]
        groups[first] = (*groups.get(first, ()), word)
    stems = taught_stems(state, morphology, ground.taught) if state else {}
    tokens = times_heard(state) if state else counts
    counts = {word: tokens[word] for word in as_segmenter(model).vocabulary}
    found = []
    for group in respecting([*groups.values()], stems):
        forms = shortest_first(group) if len(group) > 1 else (group[0],)
        taught = [stems[form].form for form in forms if form in stems]
        name = next((form for form in forms if form in taught), None) or ground.name_of(forms)
        found.append((-len(forms), -sum(map(counts.__getitem__, forms)), name, forms))
    ranked = tuple([Paradigm(name, forms) for _, _, name, forms in sorted(found)])
    given = {word: stem.form for word, stem in stems.items()}
    return Paradigms(ranked, morphology.spelling, counts, given, source=(morphology, ground))


def paradigms_of(model: Model, lumping: float = EVEN) -> Paradigms:
    """Group the words of any model, such as a state at any step, into paradigms.

    With a `lumping` of 0 every word stands alone, and toward 1 ever more doubtful forms are joined.
    """
    if isinstance(lumping, bool) or not isinstance(lumping, int | float) or not 0 <= lumping <= 1:
        raise InputError(f"lumping must be a number from 0 to 1, not {lumping!r:.60}")
    segmenter = as_segmenter(model)
    model = segmenter.state if isinstance(segmenter, RunSegmenter) else model
    memo = morphology_of(model).memo
    known: tuple[float, Paradigms] | None = memo.get("paradigms")
    if known is None or known[0] != lumping:
        known = memo["paradigms"] = lumping, paradigms_by(model, lumping, shipped_weights())
    return known[1]

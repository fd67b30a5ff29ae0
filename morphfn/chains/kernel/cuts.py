"""The last of each place's features: how far to trust the chains, in this word and this corpus."""

from morphfn.chains import features as feature
from morphfn.chains.kernel import layout
from morphfn.chains.kernel.layout import zeros
from morphfn.chains.kernel.surroundings import Surroundings

# The chains are never believed to be surer than about this.
_DOUBT = 0.005
# A grammar of a few dozen words knows too little to overrule the uncut word.
_HESITATION = 50.0


class Cuts:
    """Fills the rest of the rows, once the places' surroundings are known."""

    def __init__(self, around: Surroundings) -> None:
        self.around = around
        self.paths, self.places = self.around.paths, self.around.places
        self.survey, self.math = self.places.survey, self.places.math
        self.by_letters = zeros(layout.PLACES)

    def describe(self) -> None:
        """Describe each place of the piece."""
        survey = self.survey
        cuts = (survey.cuts + 5) / (survey.beliefs + 10)
        self.usual = min(cuts / survey.word_length, 0.5)
        self._describe_corpus(cuts)
        self._describe_word()
        for place in range(1, survey.piece.size):
            self._describe_chains(place)
            self._describe_rates(place)
            self._describe_sides(place)

    def _describe_corpus(self, cuts: float) -> None:
        survey, stems = self.survey, self.paths.lexicon.total[layout.AS_STEM]
        # Each is near 0 for a middling corpus, and goes no further than the fitted ones went.
        corpus_cuts = self.math.log(min(max(cuts, 0.2), 3.0))
        compounds = min((stems + 10) / (survey.beliefs + 10) - 1, 0.5)
        script = min(max(survey.letter_entropy, 2.3), 4.0) - 3
        size = self.math.log(min(max(survey.words, 60), 15_000) / 3000)
        for place in range(1, survey.piece.size):
            row = self.places.features[place]
            row[feature.CORPUS_CUTS] = corpus_cuts
            row[feature.CORPUS_COMPOUNDS] = compounds
            row[feature.CORPUS_FREE_STEMS] = survey.free_stems - 0.4
            row[feature.CORPUS_SCRIPT] = script
            row[feature.CORPUS_SIZE] = size
            row[feature.CORPUS_SIZE_SQUARED] = size * size

    def _describe_sides(self, place: int) -> None:
        survey, row, rest = self.survey, self.places.features[place], self.survey.piece.size - place
        is_founded = survey.left.is_word[place] or survey.right.is_word[rest]
        row[feature.UNFOUNDED] = 0.0 if is_founded else _HESITATION / (survey.words + 10)
        is_scrap = self._joins_words(place - 2) or self._joins_words(place + 2)
        row[feature.SCRAP] = 1.0 if is_scrap and place > 2 and rest > 2 else 0.0
        is_doubled = survey.piece.codes[place - 1] == survey.piece.codes[place] and (
            (rest == 1 and not survey.left.is_word[place])
            or (place == 1 and not survey.right.is_word[rest])
        )
        row[feature.DOUBLED] = 1.0 if is_doubled else 0.0
        row[feature.GIVEN_AFFIX] = self.paths.lexicon.given_affix(place)

    def _joins_words(self, place: int) -> bool:
        survey, rest = self.survey, self.survey.piece.size - place
        is_inside = place > 2 and rest > 2
        return bool(is_inside and survey.left.is_word[place] and survey.right.is_word[rest])

    def _describe_word(self) -> None:
        around, math, size = self.around, self.math, self.survey.piece.size
        by_letters = by_chains = self.by_letters[size] = 0.0
        for place in range(1, size):
            self.by_letters[place] = 1 / (1 + math.exp(-self.places.log_odds[place]))
            by_letters += self.by_letters[place]
            by_chains += around.cut[place]
        length = math.log(size / self.survey.word_length)
        letters_in_all, chains_in_all = math.log(by_letters + 0.1), math.log(by_chains + 0.3)
        for place in range(1, size):
            row = self.places.features[place]
            row[feature.WHOLE_WORD] = around.whole
            row[feature.OTHER_CUTS] = min(by_chains - around.cut[place], 6.0)
            row[feature.WORD_LENGTH] = length
            row[feature.LETTERS_IN_ALL] = letters_in_all
            row[feature.CHAINS_IN_ALL] = chains_in_all

    def _describe_chains(self, place: int) -> None:
        paths, lexicon = self.paths, self.paths.lexicon
        row, cut = self.places.features[place], min(self.around.cut[place], 1.0)
        row[feature.CHAINS] = self.math.log((cut + _DOUBT) / (1 - cut + _DOUBT))
        row[feature.LETTERS] = self.places.log_odds[place]
        row[feature.CHAINS_BEFORE] = self.around.cut[place - 1]
        row[feature.CHAINS_AFTER] = self.around.cut[place + 1]
        row[feature.LETTERS_BEFORE] = self.by_letters[place - 1]
        row[feature.LETTERS_AFTER] = self.by_letters[place + 1]
        prefix = stem = suffix = to_prefix = to_stem = to_suffix = 0.0
        if cut > 0:
            ending, onward = paths.ending[place], paths.onward[place]
            prefix, to_prefix = ending[layout.AS_PREFIX], onward[layout.AS_PREFIX] * paths.scale
            stem, to_stem = ending[layout.AS_STEM], onward[layout.AS_STEM] * paths.scale
            suffix, to_suffix = ending[layout.AS_SUFFIX], onward[layout.AS_SUFFIX] * paths.scale
        row[feature.PREFIX_PREFIX] = prefix * lexicon.prefix_prefix * to_prefix
        row[feature.PREFIX_STEM] = prefix * lexicon.prefix_stem * to_stem
        row[feature.STEM_SUFFIX] = stem * lexicon.stem_suffix * to_suffix
        row[feature.SUFFIX_SUFFIX] = suffix * lexicon.suffix_suffix * to_suffix
        row[feature.COMPOUND] = (stem + suffix) * lexicon.compound * to_stem

    def _describe_rates(self, place: int) -> None:
        left, right, rest = self.survey.left, self.survey.right, self.survey.piece.size - place
        row, longer = self.places.features[place], left.count[place] - left.is_word[place]
        row[feature.CUTS_AFTER_LEFT] = self.rate(left.cuts[place], longer)
        longer = right.count[rest] - right.is_word[rest]
        row[feature.CUTS_BEFORE_RIGHT] = self.rate(right.cuts[rest], longer)
        row[feature.CUTS_BETWEEN_1_1] = self._rate_between(place, 1, 1)
        row[feature.CUTS_BETWEEN_1_2] = self._rate_between(place, 1, 2)
        row[feature.CUTS_BETWEEN_2_1] = self._rate_between(place, 2, 1)
        row[feature.CUTS_BETWEEN_2_2] = self._rate_between(place, 2, 2)

    def _rate_between(self, place: int, before: int, after: int) -> float:
        survey, start, length = self.survey, place - before, before + after
        if start < 0 or start + length > survey.piece.size:
            return self.rate(0, 0)
        shares = survey.gram_cuts[start][length][before - 1] - survey.belief.cuts[place]
        return self.rate(shares, survey.gram_count[start][length])

    def rate(self, shares: int, cases: int) -> float:
        """Return the log-odds of a cut in such a place of other words, and one usual case."""
        rate = (shares / layout.SHARES + self.usual) / (cases + 1)
        rate = 0.01 if rate < 0.01 else 0.99 if rate > 0.99 else rate
        return self.math.log(rate / (1 - rate))

"""The verdict on each place: the last of its features, and the weighted sum of them all."""

import math

from morphfn.chains.features import CHAINS_AT, CORPUS_AT, RATES_AT, SET_AT, WIDTH, WORD_AT
from morphfn.chains.layout import AS_STEM, LONGEST, SHARES, zeros
from morphfn.chains.surroundings import Surroundings

_ROW = LONGEST + 1
# The chains are never believed to be surer than about this.
_DOUBT = 0.005
# A grammar of a few dozen words knows too little to overrule the uncut word.
_HESITATION = 50.0


class Cuts:
    """Judges how far to trust the chains, in this word and in this corpus."""

    def __init__(self, around: Surroundings) -> None:
        self.around = around
        self.paths, self.places = self.around.paths, self.around.places
        self.survey = self.places.survey
        self.weights = zeros(WIDTH)
        self.by_letters, self.log_odds = zeros(_ROW), zeros(_ROW)
        self.usual = 0.0

    def weigh(self) -> None:
        """Describe and weigh each place, once its surroundings are known."""
        weights, features = self.weights, self.places.features
        self._describe_corpus()
        self._describe_word()
        for place in range(1, self.survey.piece.size):
            self._describe_chains(place)
            self._describe_rates(place)
            self._describe_sides(place)
            at, total = place * WIDTH, 0.0
            for feature in range(WIDTH):
                total += weights[feature] * features[at + feature]
            self.log_odds[place] = total

    def _describe_corpus(self) -> None:
        survey, places = self.survey, self.places
        cuts = (survey.cuts + 5) / (survey.beliefs + 10)
        self.usual = min(cuts / survey.word_length, 0.5)
        # Each is near 0 for a middling corpus, and goes no further than the fitted ones went.
        corpus_cuts = math.log(min(max(cuts, 0.2), 3.0))
        stems = min((self.paths.lexicon.total[AS_STEM] + 10) / (survey.beliefs + 10) - 1, 0.5)
        script = min(max(survey.letter_entropy, 2.3), 4.0) - 3
        size = math.log(min(max(survey.words, 60), 15_000) / 3000)
        for place in range(1, survey.piece.size):
            at = place * WIDTH + CORPUS_AT
            places.features[at] = corpus_cuts
            places.features[at + 1] = stems
            places.features[at + 2] = survey.free_stems - 0.4
            places.features[at + 3] = script
            places.features[at + 4] = size
            places.features[at + 5] = size * size

    def _describe_sides(self, place: int) -> None:
        survey, places, at = self.survey, self.places, place * WIDTH + SET_AT
        rest = survey.piece.size - place
        is_founded = survey.left.is_word[place] or survey.right.is_word[rest]
        places.features[at] = 0.0 if is_founded else _HESITATION / (survey.words + 10)
        is_scrap = self._joins_words(place - 2) or self._joins_words(place + 2)
        places.features[at + 1] = 1.0 if is_scrap and place > 2 and rest > 2 else 0.0
        is_doubled = survey.piece.codes[place - 1] == survey.piece.codes[place] and (
            (rest == 1 and not survey.left.is_word[place])
            or (place == 1 and not survey.right.is_word[rest])
        )
        places.features[at + 2] = 1.0 if is_doubled else 0.0
        places.features[at + 3] = self.paths.lexicon.given_affix(place)

    def _joins_words(self, place: int) -> bool:
        survey, rest = self.survey, self.survey.piece.size - place
        is_inside = place > 2 and rest > 2
        return is_inside and survey.left.is_word[place] * survey.right.is_word[rest] > 0

    def _describe_word(self) -> None:
        around, places, size = self.around, self.places, self.survey.piece.size
        by_letters = by_chains = self.by_letters[size] = 0.0
        for place in range(1, size):
            self.by_letters[place] = 1 / (1 + math.exp(-places.log_odds[place]))
            by_letters += self.by_letters[place]
            by_chains += around.cut[place]
        length = math.log(size / self.survey.word_length)
        letters_in_all, chains_in_all = math.log(by_letters + 0.1), math.log(by_chains + 0.3)
        for place in range(1, size):
            at = place * WIDTH + WORD_AT
            places.features[at] = around.whole
            places.features[at + 1] = min(by_chains - around.cut[place], 6.0)  # other_cuts
            places.features[at + 2] = length
            places.features[at + 3] = letters_in_all
            places.features[at + 4] = chains_in_all

    def _describe_chains(self, place: int) -> None:
        paths, places, lexicon = self.paths, self.places, self.paths.lexicon
        at, cut = place * WIDTH + CHAINS_AT, min(self.around.cut[place], 1.0)
        places.features[at] = math.log((cut + _DOUBT) / (1 - cut + _DOUBT))
        places.features[at + 1] = places.log_odds[place]
        places.features[at + 2] = self.around.cut[place - 1]
        places.features[at + 3] = self.around.cut[place + 1]
        places.features[at + 4] = self.by_letters[place - 1]
        places.features[at + 5] = self.by_letters[place + 1]
        prefix = stem = suffix = to_prefix = to_stem = to_suffix = 0.0
        if cut > 0:
            prefix, to_prefix = paths.ending[3 * place], paths.onward[3 * place] * paths.scale
            stem, to_stem = paths.ending[3 * place + 1], paths.onward[3 * place + 1] * paths.scale
            suffix = paths.ending[3 * place + 2]
            to_suffix = paths.onward[3 * place + 2] * paths.scale
        places.features[at + 6] = prefix * lexicon.prefix_prefix * to_prefix
        places.features[at + 7] = prefix * lexicon.prefix_stem * to_stem
        places.features[at + 8] = stem * lexicon.stem_suffix * to_suffix
        places.features[at + 9] = suffix * lexicon.suffix_suffix * to_suffix
        places.features[at + 10] = (stem + suffix) * lexicon.compound * to_stem

    def _describe_rates(self, place: int) -> None:
        survey, places, at = self.survey, self.places, place * WIDTH + RATES_AT
        left, right, rest = survey.left, survey.right, survey.piece.size - place
        places.features[at] = self._rate(left.cuts[place], left.count[place] - left.is_word[place])
        places.features[at + 1] = self._rate(
            right.cuts[rest], right.count[rest] - right.is_word[rest]
        )
        for before in range(1, 3):
            for after in range(1, 3):
                shares = cases = 0
                if before <= place and after <= rest:
                    gram = 6 * (place - before) + before + after
                    shares = survey.gram_cuts[2 * gram + before - 1] - survey.belief.cuts[place]
                    cases = survey.gram_count[gram]
                places.features[at + 2 * before + after - 1] = self._rate(shares, cases)

    def _rate(self, shares: int, cases: int) -> float:
        """Return the log-odds of a cut in such a place of other words, and one usual case."""
        rate = (shares / SHARES + self.usual) / (cases + 1)
        rate = 0.01 if rate < 0.01 else 0.99 if rate > 0.99 else rate
        return math.log(rate / (1 - rate))

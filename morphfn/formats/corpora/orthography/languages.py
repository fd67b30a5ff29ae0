"""wordfreq's lists, and the spelling under which what users type is found in them."""

from collections.abc import Iterator
from typing import Any, Final

import regex
from attrs import evolve

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.formats.corpora.text import PLAIN, released_word_pattern, word_pattern
from morphfn.spelling import Spelling
from morphfn.values import Word

# wordfreq folds these away, or its sources type them otherwise, but its settings do not say so.
_UNDECLARED: Final = {"de": ("ß=ss",), "ca": ("ŀ=l·",), "he": ("׳='", '״="')}
_DIACRITICS: Final = {"commas": ("ş=ș", "ţ=ț"), "cedillas": ("ș=ş", "ț=ţ")}
_SCRIPT_BLOCKS: Final = {"Cyrl": (0x430, 0x460), "Hebr": (0x591, 0x5C8), "Arab": (0x610, 0x671)}


def _wordfreq(language: str) -> Any:
    with needs_extra("wordfreq", "learning a language by its code"):
        import wordfreq

    if language not in (languages := sorted(wordfreq.available_languages())):
        raise InputError(f"wordfreq has no language {language!r}; it has {', '.join(languages)}")
    return wordfreq


def language_spelling(language: str, spelling: Spelling) -> Spelling:
    """Return a spelling that also folds whatever wordfreq folded in a language's list."""
    wordfreq = _wordfreq(language)
    about = wordfreq.get_language_info(language)
    pairs = [*_UNDECLARED.get(language, ()), *_DIACRITICS.get(about["diacritics_under"], ())]
    if about["remove_marks"] or about["transliteration"]:
        script = "Cyrl" if about["transliteration"] else about["script"]
        for typed in map(chr, range(*_SCRIPT_BLOCKS.get(script, (0, 0)))):
            listed = wordfreq.preprocess.preprocess_text(typed, language)
            pairs += [f"{typed}={listed}"] * (listed != typed)
    return evolve(
        spelling,
        dotless_i=spelling.dotless_i or about["dotless_i"],
        respell=tuple(dict.fromkeys([*pairs, *spelling.respell])),
    )


def frequent_words(language: str, as_released: bool = False) -> Iterator[Word]:
    """Yield a language's words, the most frequent first, each with its count per billion."""
    is_word = (released_word_pattern if as_released else word_pattern)(PLAIN).fullmatch
    for centibels, band in enumerate(_wordfreq(language).get_frequency_list(language)):
        per_billion = max(1, round(10 ** (9 - centibels / 100)))
        for word in filter(is_word, band):
            # Folding has made every final sigma a medial one.
            is_folded = word[-1] == "σ" and not as_released
            yield Word(regex.sub(r"(?<=.)σ$", "ς", word) if is_folded else word, per_billion)

"""Telling from a text which signs its orthography uses as letters."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from statistics import median
from typing import Final

import regex
from attrs import frozen

from morphfn.errors import InputError
from morphfn.formats.corpora.orthography.apostrophes import edge_apostrophes
from morphfn.formats.corpora.text import PLAIN, has_letter, word_pattern

# A small letter, or one of a script that has spaces and no case: B12, EU:n and 12시 say nothing.
_SMALL: Final = (
    r"[[\p{Ll}\p{Lm}\p{Lo}\p{M}'’]--[\p{Han}\p{Kana}\p{Hira}\p{Hangul}\p{Tibetan}\p{lb=SA}]]"
)
_DIGIT: Final = r"[\p{Nd}⁰¹²³⁴-⁹₀-₉]"
# Not a script's own stops and word dividers, nor the signs that join letters in any case.
_SIGN: Final = (
    r"[[\p{S}\p{Po}_]--[,;/\\\"'…·\p{Extended_Pictographic}\p{WB=ALetter}"
    r"[[\p{Terminal_Punctuation}\p{lb=BA}]--\p{ASCII}]]]"
)
_FIRST: Final = rf"(?:{_SMALL}|(?<!\p{{L}})\p{{Lu}})"
_INSIDE: Final = regex.compile(
    rf"(?<={_FIRST})({_DIGIT}{{1,3}}|({_SIGN})\2?)(?={_SMALL})", regex.V1
)
_DIGITS_AT_THE_END: Final = regex.compile(
    rf"(?<={_SMALL}){_DIGIT}{{1,3}}(?![\p{{L}}\p{{N}}])", regex.V1
)
# Arabic's consonants in chat spelling, and clicks, are letters that may stand only at the start.
_AT_THE_START: Final = regex.compile(rf"^[\d!|≠+](?=\p{{L}}{_SMALL}{{3}})", regex.V1)
_NO_WORD: Final = regex.compile(
    r"://|www\.|@.*\.\p{L}|\d{4}|&#?\w+;|^\W*(?=.*\d)[\da-f-]{7,}\W*$|^(?:\p{L}\.)+\p{L}?\W*$"
)
_AROUND: Final = regex.compile(r'^[\p{Ps}\p{Pi}"¿¡]+|[\p{Pe}\p{Pf}".,;?!]+$')
_LONGEST_TOKEN: Final = 100
# Too often punctuation without its space, or part of a name in code, to adopt unasked.
_NEVER_PLAIN: Final = frozenset("._")

_FEWEST_WORDS: Final = 5
# A sign in tokens that are mostly longer than this parts words or fields.
_LONGEST_USUAL_WORD: Final = 30
_PLAIN_SHARE_OF_WORDS: Final = 0.02
_TONE_SHARE_OF_TOKENS: Final = 0.25
_DOUBTFUL_SHARE_OF_TOKENS: Final = 0.003


@frozen
class SignUse:
    """A sign, the number of tokens in which it seems a letter, and the commonest of those."""

    sign: str
    tokens: int
    examples: tuple[str, ...]


@frozen
class Orthography:
    """The signs that are `plain` letters in a text of so many `tokens`, and `doubtful` ones."""

    plain: tuple[SignUse, ...]
    doubtful: tuple[SignUse, ...]
    tokens: int

    @property
    def word_characters(self) -> str:
        """The plain signs, as `Spelling` takes them."""
        return "".join(use.sign for use in self.plain)


Uses = dict[str, Counter[str]]


def _uses(pattern: regex.Pattern[str], tokens: Counter[str]) -> Uses:
    """Return, for each sign that a pattern finds, the tokens in which it does."""
    uses: Uses = defaultdict(Counter)
    for token, count in tokens.items():
        for sign in {sign for match in pattern.finditer(token) for sign in match[0]}:
            uses[sign][token] += count
    return uses


def _words(tokens: Iterable[str]) -> int:
    """Count the different words, so that x1, x2 and X3 are one."""
    return len({"".join(filter(str.isalpha, token.lower())) for token in tokens})


def _broken(tokens: Counter[str]) -> Counter[str]:
    """Return the tokens that hold more than a word, without the punctuation around them."""
    broken, is_word = Counter[str](), word_pattern(PLAIN).fullmatch
    for token, count in tokens.items():
        if not token.isalpha() and len(token) <= _LONGEST_TOKEN:
            bare = _AROUND.sub("", token)
            if not is_word(bare) and not _NO_WORD.search(token):
                broken[bare] += count
    return broken


def _verdicts(tokens: Counter[str]) -> Iterator[tuple[str, Counter[str], bool]]:
    """Yield each sign that may be a letter, the tokens that show it, and whether they prove it."""
    broken, total = _broken(tokens), tokens.total()
    inside, ends, starts = (_uses(p, broken) for p in (_INSIDE, _DIGITS_AT_THE_END, _AT_THE_START))
    enough = max(_FEWEST_WORDS, _PLAIN_SHARE_OF_WORDS * _words(tokens))
    plain = {
        sign
        for sign, shown in inside.items()
        if _words(shown) >= enough and median(map(len, shown)) <= _LONGEST_USUAL_WORD
    } - _NEVER_PLAIN
    toned = Counter({token: n for shown in ends.values() for token, n in shown.items()})
    has_tones = (
        _words(toned) >= 2 * _FEWEST_WORDS and toned.total() >= _TONE_SHARE_OF_TOKENS * total
    )
    has_digits = any(map(str.isdigit, plain))
    # Digits at the end alone are mostly names and footnotes, unless they are everywhere.
    is_everywhere = 50 * toned.total() >= total and (
        _words(toned) >= _FEWEST_WORDS or any(map(str.isdigit, inside))
    )
    for sign in sorted({*inside, *ends, *starts}):
        # Where one digit is a letter, it takes less to believe it of another.
        is_plain = sign in plain or (
            sign.isdigit()
            and (
                (has_tones and sign in {*inside, *ends})
                or (has_digits and _words(inside[sign]) >= max(_FEWEST_WORDS, enough / 5))
            )
        )
        edges = starts[sign] | ends[sign] if is_everywhere or inside[sign] else starts[sign]
        yield sign, inside[sign] | edges, is_plain
    # A raised dot joins letters anyway. It marks length if it ends words too, unlike Catalan's.
    dotted = Counter({token: n for token, n in broken.items() if token.endswith("·")})
    if _words(dotted) >= _FEWEST_WORDS and _words(t for t in tokens if "·" in t[:-1]) >= enough:
        yield "·", dotted, True


def _use(sign: str, shown: Counter[str]) -> SignUse:
    return SignUse(sign, shown.total(), tuple(token for token, _ in shown.most_common(3)))


def guess_orthography(text: str | Iterable[str]) -> Orthography:
    """Find the digits, edge apostrophes and other signs that a text uses as letters.

    Give running text, or its lines, or a list of words. `learn` and `count` guess so.

    >>> guess_orthography("ta7lem sa7a ki7en mu7ut la7am in 1970").word_characters
    '7'
    >>> guess_orthography("'At 7:30,' she said, 'the mp3 will play.'").word_characters
    ''
    """
    lines = [text] if isinstance(text, str) or not isinstance(text, Iterable) else list(text)
    if strays := [line for line in lines if not isinstance(line, str)]:
        raise InputError(f"the text must be one string or several, not {strays[0]!r:.60}")
    running = [token for line in lines for token in line.split()]
    if 2 * sum(map(str.isupper, running)) > len(running):
        running = list(map(str.lower, running))
    tokens = Counter({token: n for token, n in Counter(running).items() if has_letter(token)})
    total, verdicts = tokens.total(), list(_verdicts(tokens))
    plain = [_use(sign, shown) for sign, shown, is_plain in verdicts if is_plain]
    unproved = [(sign, shown) for sign, shown, is_plain in verdicts if shown and not is_plain]
    # Signs that are each too rare to mention may together break many words.
    are_many = 10 * sum(shown.total() for _, shown in unproved) >= total and len(unproved) > 1
    doubtful = [
        _use(sign, shown)
        for sign, shown in unproved
        if shown.total() >= _DOUBTFUL_SHARE_OF_TOKENS * total
        and (_words(shown) > 1 or are_many or (shown.total() > 2 and 20 * shown.total() >= total))
    ]
    shown, is_plain = edge_apostrophes(running, total, _words(tokens))
    if shown:
        (plain if is_plain else doubtful).insert(0, _use("'", shown))
    return Orthography(tuple(plain), tuple(doubtful), total)

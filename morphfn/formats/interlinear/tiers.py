"""What the name of a tier says it holds, and telling the user which tiers were taken."""

import re
from collections.abc import Collection, Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Final

from morphfn.errors import InputError
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.io.decoding import TextStream

TEXT: Final = "text"
# A transcription too, but often the second one.
SPELLING: Final = "spelling"
WORDS: Final = "words"
MORPHS: Final = "morphs"
GLOSSES: Final = "glosses"
# What is said of each word or morph, other than its gloss.
TAGS: Final = "tags"
OTHER: Final = "other"
UNKNOWN: Final = ""

# In the name of each tier that we add, so that it is never taken for a person's work.
GUESS: Final = "guess"
# In the name of each tier that we add for the answers that a person accepted.
CHECKED: Final = "checked"

_TRANSLATION: Final = (
    r"transla.*|tradu.*|.*bersetzung|перевод|terjemahan|free|f|l|tl|tn|ft[a-z]{0,3}|f[egnr]|tf"
    r"|trad|trn?sl"
)
# The first kind that fits counts, so `morph-gls` holds glosses and `phrase-translation` no text.
_NAMES: Final = {
    OTHER: rf"{GUESS}|{_TRANSLATION}|lit|literal"
    r"|notes?|notas?|nt[a-z]?|n[bcq]|comm?ent.*|com|cmt|komm.*"
    r"|remarks?|observ.*|gest.*|gaze|hands?|actions?|ref|reference|id|segnum|title|source|date|dt"
    r"|speaker|participant|elan(begin|end|media.*)|media|sound|wav|topic|context|meta.*",
    TAGS: r"ps|pos|p|msa|hn|cf|type|tags?|rx|mc|lemma|lemmas|cat|category|grammatical|graid",
    GLOSSES: r"g[elnr]?|gls|glo[sß].*|глосс.*",
    MORPHS: r"m[bdr]?|mor|morph.*|morf.*|морф.*",
    WORDS: r"w|wd|words?|wordforms?|mots?|palabras?|palavras?|tokens?|tok|слова",
    TEXT: r"t|tx|txt|te?xt[eo]?s?|trs|trans[ck]ri.*|транскрип.*|текст",
    SPELLING: r"orth?(o.*)?|po|ipa|phon.*|ph|translit.*|utt|utterances?|speech|spch|sentences?"
    r"|phrases?|vernacular|baseline",
}

TRANSLATION: Final = "translation"
POS: Final = "pos"
LEXEME: Final = "lexeme"
HOMOGRAPH: Final = "homograph"
TYPE: Final = "type"
# Finer kinds, among the tags and the others.
_DETAILS: Final = {
    OTHER: rf"{GUESS}|lit|literal",
    TRANSLATION: _TRANSLATION,
    POS: r"ps|pos|p|msa|cat|category",
    LEXEME: r"cf",
    HOMOGRAPH: r"hn|hm",
    TYPE: r"type",
}
_MOST_NAMES_SHOWN: Final = 12
_MOST_TIERS_LISTED: Final = 100


def kind_of(name: str, speaker: str = "", kinds: Mapping[str, str] = _NAMES) -> str:
    """Say what a tier holds, as far as the usual names of tiers show it.

    >>> [kind_of(name) for name in ("tx@GE", "MB-tx", "A_morph-gls-en", "freeTranslation", "Ana")]
    ['text', 'text', 'glosses', 'other', '']
    """
    # Neither a speaker's initials nor a language's code says anything of the kind.
    name = re.sub(r"@.*|(?<=-txt)-.*|(?<=-gls)-.*", "", name)
    parts = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))
    parts = [each for each in parts if each not in speaker.split()]
    longer = [each.lower() for each in parts if len(each) > 3 or not each.isupper()]
    for words in (longer, [each.lower() for each in parts if len(each) > 1 or each == name]):
        for kind, pattern in kinds.items():
            if any(re.fullmatch(pattern, word) for word in words):
                return kind
    return UNKNOWN


def detail_of(name: str, speaker: str = "") -> str:
    """Say whether a tier holds translations, parts of speech or the like."""
    return kind_of(name, speaker, _DETAILS)


def matches(name: str, pattern: str) -> bool:
    """Say whether a tier has a name, or fits a pattern such as `*-tx`. Ours must be asked for."""
    name, pattern = name.lower(), pattern.lower().removeprefix("\\")
    return fnmatchcase(name, pattern) and (GUESS in pattern or GUESS not in name)


def listed(names: Collection[str]) -> str:
    """Name some tiers or speakers in a message."""
    shown = [name[:60] for name in names][:_MOST_NAMES_SHOWN]
    more = len(names) - len(shown)
    return ", ".join(shown) + (f" and {more:,} more" if more else "")


def tier_error(stream: TextStream, cause: str, samples: Mapping[str, str]) -> InputError:
    """Return the error that lists a file's tiers, with a line of each."""
    if not samples:
        return InputError(f"{stream.name}: it holds no text; check that it is the right file")
    shown = list(samples.items())[:_MOST_TIERS_LISTED]
    width = max(len(name[:60]) for name, _ in shown)
    lines = [f"  {name[:60]:{width}}  {' '.join(text[:200].split())[:60]}" for name, text in shown]
    return InputError(
        f"{stream.name}: {cause}; name the language's own with --tier. Its tiers are:\n"
        + "\n".join(lines)
    )


def unclear(stream: TextStream, samples: Mapping[str, str]) -> InputError:
    """Return the error for a file in which the language's own tier cannot be told."""
    return tier_error(stream, "it is unclear which tier to read", samples)


def named_tiers(stream: TextStream, choice: Choice, samples: Mapping[str, str]) -> list[str]:
    """Return the tiers that the user named, if any. An exact name is not also a pattern."""
    patterns = choice.tiers
    found = {
        pattern: [pattern] if pattern in samples else [n for n in samples if matches(n, pattern)]
        for pattern in patterns
    }
    if not any(found.values()):
        if choice.shared or not patterns:
            return []
        raise tier_error(stream, f"no tier is called {' or '.join(map(repr, patterns))}", samples)
    for pattern in (each for each in patterns if not found[each]):
        stream.notes.say(f"Warning: no tier of {stream.name} is called {pattern!r}.", topic=pattern)
    return [name for name in samples if any(name in names for names in found.values())]


def announce_tiers(stream: TextStream, taken: Collection[str], every: Collection[str]) -> None:
    """Say which tiers are read, once for all the files that have the same."""
    others = [name for name in every if name not in taken]
    left = f" for its words, and not {listed(others)}; --tier chooses others" if others else ""
    stream.notes.say(
        f"Taking the tier{'s' * (len(taken) > 1)} {listed(taken)} of {stream.name}{left}.",
        topic=f"tiers {sorted(taken)}",
    )


def is_wanted(speakers: Sequence[str], *names: str) -> bool:
    """Say whether the user chose a speaker, who may go by several names."""
    known = {"all", *(part for name in names for part in (name.lower(), *name.lower().split()))}
    return not speakers or any(each.lower() in known for each in speakers)


def no_speaker(stream: TextStream, speakers: Sequence[str], present: Collection[str]) -> None:
    """Warn that a file has none of the chosen speakers, which another file may have."""
    has = f"its speakers are {listed(present)}" if present else "it names no speakers"
    stream.notes.say(f"Warning: {stream.name} has no speech of {listed(speakers)}; {has}.")

"""Checking and normalising what a user hands to `learn`."""

from functools import lru_cache
from sys import intern

from attrs import evolve

from morphfn.alignment import with_spans
from morphfn.composing import composed, composed_sentence
from morphfn.errors import InputError
from morphfn.learner.teaching import Taught
from morphfn.parses import MORPHEME_ROLES, Morpheme, Parse, Sentence, Usage, Withdrawal
from morphfn.spelling import MAX_WORD_LENGTH, Spelling, check_word, normal_morphs, offsets
from morphfn.values import HYPHEN, ROLES, Affix, Analysis, guess_roles, plain_int


def normal_word(text: object, spelling: Spelling) -> str:
    """Return the form under which a word is learned, or say why it cannot be."""
    word = spelling.normalise(check_word(text))
    if not word:
        raise InputError("the empty string is not a word; leave it out")
    if len(word) > MAX_WORD_LENGTH:
        raise InputError(
            f"the word {word[:30]!r}… has {len(word):,} characters, and the limit is "
            f"{MAX_WORD_LENGTH}; leave it out or split it"
        )
    # All tokens of a word then share one string in the journal.
    return intern(str(word))


def normal_affix(affix: Affix, spelling: Spelling) -> Affix:
    """Return an affix as the grammar stores it, without the hyphen of `-ing` or `un-`."""
    return Affix(normal_word(normal_word(affix.text, spelling).strip(HYPHEN), spelling), affix.role)


def normal_analysis(analysis: Analysis, spelling: Spelling) -> Analysis:
    """Return a supplied analysis as the lexicon stores it, or say why it cannot be."""
    morphs = normal_morphs([check_word(morph) for morph in analysis.morphs], spelling)
    word = normal_word(analysis.word, spelling)
    normal = Analysis(morphs, analysis.roles or guess_roles(morphs))
    if "" in morphs:
        raise InputError(f"the analysis {analysis.morphs!r} has an empty morph; leave it out")
    if normal.word != word or not set(normal.cuts) <= set(offsets(spelling.letters(word))):
        raise InputError(f"the analysis {analysis.morphs!r} cuts inside a letter; move the cut")
    if len(normal.roles) != len(morphs) or not all(role in ROLES for role in normal.roles):
        raise InputError(
            f"the analysis {analysis.morphs!r} has the roles {analysis.roles!r}; "
            f"give none, or for each morph one of {', '.join(ROLES)}"
        )
    return normal


def _are_texts(*values: object) -> bool:
    return all(value is None or type(value) is str for value in values)


def _is_morpheme(each: object) -> bool:
    return (
        isinstance(each, Morpheme)
        and type(each.form) is str
        and each.role in MORPHEME_ROLES
        and _are_texts(each.gloss, each.pos, each.lexeme, each.allomorph)
        and type(each.is_clitic) is bool
        and (each.homograph is None or type(each.homograph) is int)
        and all(type(offset) is int for span in each.spans for offset in span)
    )


@lru_cache(maxsize=2**14)
def _as_taught(parse: Parse) -> Parse:
    """Align a parse, in NFC. What a person teaches is sure, and no longer a proposal."""
    morphemes = [evolve(m, is_proposed=False) if m.is_proposed else m for m in parse.morphemes]
    return composed(with_spans(evolve(parse, morphemes=morphemes, confidence=1.0)))


def _normal_parse(parse: object) -> Parse:
    if not isinstance(parse, Parse) or type(parse.word) is not str or not parse.word.strip():
        raise InputError("expected a Parse whose word is a string that is not empty")
    if not (parse.morphemes and all(map(_is_morpheme, parse.morphemes))):
        raise InputError(
            f"the parse of {parse.word!r:.60} needs one Morpheme or more, with strings for forms "
            f"and glosses, and each with one of the roles {', '.join(MORPHEME_ROLES)}"
        )
    if not _are_texts(parse.gloss, parse.pos):
        raise InputError(f"the gloss and part of speech of {parse.word!r:.60} must be strings")
    if parse.lines is not None and list(map(type, parse.lines)) != [str, str]:
        raise InputError(f"the lines of {parse.word!r:.60} must be two strings, or None")
    return _as_taught(parse)


def _normal_lesson(lesson: Parse | Usage) -> Parse | Usage:
    if not isinstance(lesson, Usage):
        return _normal_parse(lesson)
    sentence, position = lesson.sentence, plain_int(lesson.position)
    if not (
        isinstance(sentence, Sentence)
        and set(map(type, (sentence.label, *sentence.words))) == {str}
        and _are_texts(sentence.translation)
    ):
        raise InputError(f"a usage needs a Sentence of strings, not {sentence!r:.60}")
    if type(position) is not int or not 0 <= position < len(sentence.words):
        raise InputError(
            f"a sentence of {len(sentence.words)} words has no position {position!r:.60}; "
            "count from 0"
        )
    parse, sentence = _normal_parse(lesson.parse), composed_sentence(sentence)
    return Usage(parse, sentence, position, is_on_file=bool(lesson.is_on_file))


def normal_taught(event: Taught, spelling: Spelling) -> Taught:
    """Return a taught event as the journal keeps it, or say why it cannot be."""
    if not isinstance(event, Withdrawal):
        return _normal_lesson(event)
    if isinstance(event.taught, Analysis):
        return Withdrawal(Analysis(normal_analysis(event.taught, spelling).morphs))
    return Withdrawal(_normal_lesson(event.taught))


def learnable(written: str, spelling: Spelling) -> str | None:
    """Return the word that the learner hears in a taught token: none in a numeral or a phrase."""
    try:
        return normal_word(written, spelling) if any(map(str.isalpha, written)) else None
    except InputError:
        return None

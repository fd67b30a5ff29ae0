"""Checking and normalising what a user hands to `learn`."""

from sys import intern

from morphfn.errors import InputError
from morphfn.spelling import MAX_WORD_LENGTH, Spelling, check_word, normal_morphs, offsets
from morphfn.values import HYPHEN, ROLES, Affix, Analysis, guess_roles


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

"""Segmentation files: `word<TAB>m1 m2, alternative`."""

from unicodedata import normalize

from morphfn.errors import InputError
from morphfn.formats.decoding import read_text
from morphfn.formats.files import PathLike

Alternatives = tuple[tuple[str, ...], ...]


def parse_row(line: str) -> tuple[str, Alternatives] | None:
    """Return a row's word and alternatives, or None if they are missing or do not spell it.

    >>> parse_row("walks\\twalk s, walks")
    ('walks', (('walk', 's'), ('walks',)))
    """
    word, _, analyses = normalize("NFC", line).strip().partition("\t")
    alternatives = tuple(tuple(each.split()) for each in analyses.split(", "))
    is_sound = all("".join(morphs) == word.strip() for morphs in alternatives)
    return (word.strip(), alternatives) if is_sound and word else None


def read_segmentations(path: PathLike) -> dict[str, Alternatives]:
    """Return each word of a segmentation file with its alternatives."""
    document = read_text(path)
    gold: dict[str, Alternatives] = {}
    for number, line in enumerate(document.text.splitlines(), 1):
        if row := parse_row(line):
            gold[row[0]] = tuple(dict.fromkeys(gold.get(row[0], ()) + row[1]))
        elif line.strip() and not line.startswith("#"):
            raise InputError(
                f"{document.name}, line {number}: {line!r:.60} is not a word, a tab, and morphs "
                "that spell the word; write it as in 'walked<TAB>walk ed'"
            )
    if not gold:
        raise InputError(f"{document.name}: it holds no segmented word; give a gold file")
    return gold

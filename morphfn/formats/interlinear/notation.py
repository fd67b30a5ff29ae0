"""Reading a word's morphemes and glosses as linguists write them: `un- tie -d`, `s<um>ulat=ni`."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate
from typing import Final, NamedTuple

from attrs import evolve

from morphfn.errors import InputError
from morphfn.formats.interlinear.marks import BLANK, CIRCUMFIX, MARKS, ZEROS
from morphfn.formats.interlinear.roles import Roles, is_lexical
from morphfn.formats.interlinear.words import Reading, bare
from morphfn.parses import INFIX, UNKNOWN_GLOSS, Morpheme, Parse
from morphfn.values import HYPHEN, PREFIX, STEM, SUFFIX

# The roles of FLEx's types of morph. Any other type is a kind of stem.
AFFIX_TYPES: Final = {
    **dict.fromkeys(("prefix", "proclitic", "prefixing interfix"), PREFIX),
    **dict.fromkeys(("suffix", "enclitic", "suffixing interfix"), SUFFIX),
    **dict.fromkeys(("infix", "infixing interfix", "simulfix", "suprafix"), INFIX),
}
# The type of what is known to be one morph, though not of which kind.
UNTYPED: Final = "morph"
# The first signs that give a word as many glosses as morphemes are those that its author meant.
_SIGNS: Final = (MARKS, f"{MARKS}+#\u223c\ua78a", MARKS.replace("~", ""))
_USUAL_SIGNS: Final = {"=": "=", "\ua78a": "=", "~": "~", "\u223c": "~"}
_HELD: Final = re.compile("<([^<>]+)>")


class Cell(NamedTuple):
    """A morph, or a whole word's morphs, with what stands under it. `kind` is FLEx's type."""

    form: str
    gloss: str = ""
    pos: str = ""
    lexeme: str = ""
    homograph: str = ""
    kind: str = ""


def _said(text: str) -> str | None:
    """Return a gloss or a tag, unless it is a sign that there is none."""
    text = text.strip().strip(f"{MARKS} ")
    return text if text.strip("*") and text != UNKNOWN_GLOSS else None


def _form(text: str) -> str:
    # FLEx stars a bound root.
    text = text.strip(f"{MARKS} ")
    return "" if text in ZEROS else text.lstrip("*") or text


def _shown_role(form: str) -> str:
    is_after, is_before = form.startswith(tuple(MARKS)), form.endswith(tuple(MARKS))
    return (INFIX if is_before else SUFFIX) if is_after else PREFIX if is_before else ""


def morpheme_of(cell: Cell) -> Morpheme:
    """Read one morph, whose role is shown by its type in FLEx, by its signs, or not at all.

    >>> plural = morpheme_of(Cell("=ka", "=PL"))
    >>> plural.form, plural.role, plural.gloss, plural.is_clitic
    ('ka', 'suffix', 'PL', True)
    """
    form, kind = cell.form.strip() or cell.lexeme, cell.kind.lower()
    role = STEM if kind.endswith(("root", "stem")) else AFFIX_TYPES.get(kind) or _shown_role(form)
    number = cell.homograph.strip()
    return Morpheme(
        _form(cell.lexeme if cell.lexeme and not CIRCUMFIX.search(cell.lexeme) else form),
        role or (STEM if kind not in ("", UNTYPED) else ""),
        gloss=_said(cell.gloss),
        is_clitic=kind.endswith("clitic") or "=" in (form[:1], form[-1:]),
        pos=_said(cell.pos),
        lexeme=cell.lexeme.strip(f"{MARKS} ") or None,
        homograph=int(number) if re.fullmatch("[0-9]{1,9}", number) else None,
        allomorph=_form(form) if cell.lexeme else None,
    )


def _split(text: str, signs: str) -> list[str]:
    """Return a line's parts, with the sign between any two at the odd places."""
    return re.split(f"([{signs}])[{signs}]*", text.strip(signs))


@lru_cache(2**14)
def _with_infixes(cell: Cell) -> tuple[Morpheme, ...]:
    forms, glosses = _HELD.findall(cell.form), _HELD.findall(cell.gloss)
    host, is_paired = _HELD.sub("", cell.form), len(forms) == len(glosses)
    if not is_paired:
        glosses = [cell.gloss * (not host)] * len(forms)
    # Until the word is aligned, an infix's span is its place in the host.
    places = accumulate(map(len, _HELD.split(cell.form)[::2]))
    infixes = [
        Morpheme(form, INFIX, [(place, place)], _said(gloss))
        for form, gloss, place in zip(forms, glosses, places, strict=False)
    ]
    if host not in ZEROS and not re.search(r".[(\[]", host):
        host = bare(host) or host
    own = cell._replace(form=host, gloss=_HELD.sub("", cell.gloss) if is_paired else cell.gloss)
    return (morpheme_of(own), *infixes) if host else tuple(infixes)


def _in_cell(cell: Cell) -> tuple[list[tuple[str, Morpheme]], bool]:
    """Return a cell's morphemes, each after its sign, and whether its glosses fit them."""
    if cell.kind or cell.lexeme:
        return [("", morpheme_of(cell))], True
    if "<" in cell.form:
        form, gloss = (re.sub(f"[{MARKS}](?=[^<>]*>)", "><", line) for line in cell[:2])
        cell = cell._replace(form=form, gloss=gloss)
    splits = ([_split(line, signs) for line in cell[:3]] for signs in _SIGNS)
    fitting = next((each for each in splits if len(each[0]) == len(each[1])), None)
    forms, glosses, tags = fitting if fitting and cell.gloss else (_split(cell.form, MARKS), [], [])
    if len(forms) == 1 and all(map(is_lexical, _split(cell.gloss, MARKS)[::2])):
        glosses = [cell.gloss]  # such as son-in-law
    tags = _split(cell.pos, MARKS) if len(forms) > 1 else [cell.pos]
    found = []
    for at in range(0, len(forms), 2):
        tag = tags[at] if len(tags) == len(forms) else ""
        part = Cell(forms[at], glosses[at] if glosses else "", tag, homograph=cell.homograph)
        sign = _USUAL_SIGNS.get(forms[at - 1], HYPHEN) if at else ""
        found += [(sign, each) for each in _with_infixes(part)]
    return found, bool(glosses) or not _said(cell.gloss)


def reading_of(cells: Sequence[Cell], gloss: str = "", pos: str = "") -> Reading | None:
    """Read the morphs under a word, with the word's own gloss and part of speech."""
    cells = [each for each in cells if each.form.strip(f"{MARKS} ") or each.lexeme]
    if [each.form for each in cells] == [BLANK]:
        cells, gloss, pos = [], gloss or cells[0].gloss, pos or cells[0].pos
    # Toolbox stars what it could not parse.
    if any(re.match(r"\*(?!0)", c.form) and not (c.kind or _said(c.gloss)) for c in cells):
        return None
    shown = [_shown_role(each.form) for each in cells]
    morphemes, signs, sign = list[Morpheme](), list[str](), ""
    for cell, role in zip(cells, shown, strict=True):
        found, do_fit = _in_cell(cell)
        if not (do_fit or gloss):
            gloss = "".join([each.gloss for each in cells])
        if len(cells) == 1 and len(found) > 1 and not any(each.pos for _, each in found):
            pos = pos or cell.pos
        if sum(each.role != INFIX for _, each in found) == 1 and not found[0][1].role:
            # A sign at the edge of a whole word is mostly a slip, unless it is a clitic's.
            is_clitic = "=" in (cell.form[0], cell.form[-1])
            if any(shown) and (len(cells) > 1 or is_clitic):
                found[0] = "", evolve(found[0][1], role=role or STEM, is_clitic=is_clitic)
        sign = _USUAL_SIGNS.get(cell.form[:1], sign)
        signs += [inner or sign or HYPHEN for inner, _ in found]
        morphemes += [each for _, each in found]
        sign = _USUAL_SIGNS.get(cell.form[-1:], "")
    if len(morphemes) == 1 and not (morphemes[0].gloss or cells[0].gloss) and _is_one_gloss(gloss):
        morphemes = [evolve(morphemes[0], gloss=_said(gloss))]
    is_line = len(cells) == 1 and not (cells[0].kind or cells[0].lexeme)
    lines = (cells[0].form, cells[0].gloss * bool(_said(cells[0].gloss))) if is_line else None
    if not (morphemes or _said(gloss) or _said(pos)):
        return None
    return Reading(tuple(morphemes), tuple(signs), _said(gloss), _said(pos), lines)


def _is_one_gloss(gloss: str) -> bool:
    """Say whether a gloss has no sign of a cut."""
    return len(_split(gloss, MARKS)) == 1


def _typed_cells(morphemes: str, glosses: str, pos: str) -> list[Cell]:
    """Pair what a person typed for one word, with signs, pluses or spaces at the cuts."""
    forms, meanings = (re.sub(r"\s*(?<=.)\+(?=.)\s*", " ", morphemes).split(), glosses.split())
    if not forms:
        raise InputError("it has no morphemes; write them as in walk-ed")
    if len(forms) > 1 and len(forms) == len(meanings):
        return list(map(Cell, forms, meanings))
    if len(forms) > 1 and not meanings:
        return list(map(Cell, forms))
    line = re.sub(rf" ?([{MARKS}]) ?| ", lambda gap: gap[1] or HYPHEN, " ".join(forms))
    cell = Cell(line, re.sub(rf" ?([{MARKS}]) ?", r"\1", " ".join(meanings)), pos)
    for way in (cell, cell._replace(gloss=cell.gloss.replace(" ", HYPHEN))):
        if _in_cell(way)[1]:
            return [way]
    size, other = (len(_split(each, MARKS)[::2]) for each in cell[:2])
    raise InputError(
        f"{line!r:.60} has {size} morpheme{'s' * (size > 1)}, but {cell.gloss!r:.60} has {other}; "
        f"give each a gloss or {UNKNOWN_GLOSS}, and join the parts of one gloss with a dot"
    )


def typed_reading(morphemes: str, glosses: str = "", pos: str = "") -> Reading:
    """Read a line of morphemes and a line of glosses, or say why they cannot be a word's."""
    reading = reading_of(
        _typed_cells(morphemes, glosses, pos), pos=pos * (len(morphemes.split()) > 1)
    )
    if reading is None or not any(each.form for each in reading.morphemes):
        raise InputError(f"{morphemes!r:.60} holds no morpheme; write them as in walk-ed")
    if any(re.search("[<>]", each.form) for each in reading.morphemes):
        raise InputError(f"{morphemes!r:.60} has a stray < or >; write an infix as in s<um>ulat")
    return reading


def typed_parse(word: str, morphemes: str, glosses: str = "") -> Parse:
    """Return the parse that a person typed for a word, or raise an `InputError` that says why not.

    >>> wrote = typed_parse("sumulatni", "s<um>ulat=ni", "<AV>write=Q")
    >>> [(each.form, each.role, each.gloss) for each in wrote.morphemes]
    [('sulat', 'stem', 'write'), ('um', 'infix', 'AV'), ('ni', 'suffix', 'Q')]
    """
    reading = typed_reading(morphemes, glosses)
    return Roles([reading]).parse(word, reading)

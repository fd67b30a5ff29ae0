"""The signs that linguists write between morphs, and for a morph that has no sound."""

import re
from typing import Final

# Leipzig's marks of an affix, a clitic and a copy, and the dashes of word processors.
MARKS: Final = "-=~\u2010\u2011\u2013"
ZEROS: Final = frozenset({"", "0", "Ø", "∅", "^0", "*0", "&0"})
CIRCUMFIX: Final = re.compile(r"\s*(?:\.\.\.|…)\s*|(?<=-)\s+(?=-)")
# Stands under a word of which a line of morphs says nothing. Toolbox itself writes three.
BLANK: Final = "*"
# Follows a gloss that was only proposed from a translation.
PROPOSED: Final = "?"
# Marks a record or an entry as ours, in a file where no tier's name can.
NOTE: Final = "The morphs are morphfn's guesses."

"""How often a legacy code page is told rightly, by morphfn and by charset-normalizer alone.

The texts are drawn from wordfreq's words, by their frequencies.
"""

import unicodedata
from collections import Counter
from random import Random

from charset_normalizer import from_bytes
from wordfreq import top_n_list

from morphfn.formats.io.code_pages import likely_code_pages
from tests.benchmarks.common import print_table, sized

CYRILLIC = "cp1251 koi8_r cp866 iso8859_5 mac_cyrillic cp855"
WESTERN, CENTRAL = "cp1252 mac_roman cp850", "cp1250 iso8859_2 cp852 mac_latin2"
PAGES = {
    "Latin": {
        **dict.fromkeys(("de", "fr", "es", "pt", "fi", "is"), WESTERN),
        **dict.fromkeys(("cs", "pl", "hu", "sl"), CENTRAL),
        "tr": "cp1254 cp857 mac_turkish",
        **dict.fromkeys(("lt", "lv"), "cp1257 iso8859_4 cp775"),
    },
    "other scripts": {
        **dict.fromkeys(("ru", "bg"), CYRILLIC),
        "uk": "cp1251 koi8_u iso8859_5 mac_cyrillic",
        "mk": "cp1251 iso8859_5 mac_cyrillic cp855",
        "el": "cp1253 iso8859_7 cp737 cp869 mac_greek",
        "he": "cp1255 cp862",
        "ar": "cp1256 iso8859_6 cp720",
        "fa": "cp1256",
        "ja": "cp932 euc_jp",
        "zh": "gb18030",
        "ko": "cp949 johab",
    },
}
LENGTHS, DRAWS = sized(((8, 40, 400), 2), ((40,), 1))
VERDICTS = ("right", "refused", "wrong letters", "wrong script")


def drawn_text(words, length, draw):
    random = Random(draw)
    chosen = random.choices(words, [1 / rank for rank in range(5, len(words) + 5)], k=length)
    sentences = (" ".join(chosen[start : start + 8]) for start in range(0, length, 8))
    return "".join(f"{each.capitalize()}.\n" for each in sentences)


def samples(languages, length):
    for language, pages in list(languages.items())[: sized(None, 1)]:
        words = top_n_list(language, 3000, "small")
        for page in pages.split():
            spelled = [word for word in words if word.encode(page, "ignore").decode(page) == word]
            for draw in range(DRAWS):
                content = drawn_text(spelled, length, draw).encode(page, "ignore")
                if not content.isascii():
                    yield content, page


def ours(content):
    pages = likely_code_pages(content)
    return content.decode(pages[0]) if len(pages) == 1 else None


def theirs(content):
    match = from_bytes(content).best()
    return match and str(match)


def script_of(text):
    """Name the script of most of a text's letters outside ASCII."""
    letters = [each for each in text if each.isalpha() and not each.isascii()]
    names = Counter(unicodedata.name(each, "?").split()[0] for each in letters[:1000])
    names["LATIN"] += names.pop("MASCULINE", 0) + names.pop("FEMININE", 0)  # º and ª
    return max(names, key=names.__getitem__)


def verdict(read, written):
    if read is None:
        return "refused"
    if read == written:
        return "right"
    return "wrong letters" if script_of(read) == script_of(written) else "wrong script"


def run(data):
    rows = []
    for scripts, languages in PAGES.items():
        for length in LENGTHS:
            texts = list(samples(languages, length))
            for name, guess in (("morphfn", ours), ("charset-normalizer", theirs)):
                counts = Counter(verdict(guess(each), each.decode(page)) for each, page in texts)
                rows.append([scripts, length, name, *[counts[each] for each in VERDICTS]])
    print_table("Texts in legacy code pages", ["", "words", "", *VERDICTS], rows)

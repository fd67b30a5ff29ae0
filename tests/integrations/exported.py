"""An exported tokenizer, behind the calls that all versions of `tokenizers` share."""

from tokenizers import Tokenizer


def loaded(path):
    tokenizer = Tokenizer.from_file(str(path))
    # From 1.0 on, only a compiled one encodes.
    return tokenizer.compile() if hasattr(tokenizer, "compile") else tokenizer


def tokens(path, text):
    tokenizer = loaded(path)
    return "|".join(map(tokenizer.id_to_token, tokenizer.encode(text).ids))

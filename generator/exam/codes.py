"""Paper codes: six letters, the last a check on the others.

Consonants alone spell no word, and no spreadsheet takes them for a number, a date or a sum of money. G, N, Q
and Y are left out because by hand they pass for C, M, D and V.
"""

import unicodedata
from collections.abc import Container
from hashlib import sha256
from itertools import count

_LETTERS = "BCDFHJKLMPRSTVWXZ"
_LENGTH = 6
# What a marker may read or type for a letter: digits, then Cyrillic, then Greek.
_LOOK_ALIKES = str.maketrans("258U" + "ВСНКМРТХ" + "ΒΗΚΜΡΤΧΖ", "ZSBV" + "BCHKMPTX" + "BHKMPTXZ")


def new_code(source: str, taken: Container[str]) -> str:
    """The code that `source` hashes to; where that is taken, the next that is not."""
    codes = (_code(f"{attempt} {source}") for attempt in count())
    return next(code for code in codes if code not in taken)


def normalise_code(typed: str) -> str:
    """A code as it is printed, from one typed in any case, with spaces, dashes or look-alike characters."""
    letters = unicodedata.normalize("NFKC", typed).upper().translate(_LOOK_ALIKES)
    return "".join(filter(str.isalnum, letters))


def has_valid_check(code: str) -> bool:
    """False for a normalised code with any one letter wrong, or any two swapped."""
    return len(code) == _LENGTH and set(code) <= set(_LETTERS) and code[-1] == _check_letter(code[:-1])


def _code(source: str) -> str:
    number = int.from_bytes(sha256(source.encode(errors="replace")).digest()[:8])
    body = "".join(_LETTERS[number // len(_LETTERS) ** place % len(_LETTERS)] for place in range(_LENGTH - 1))
    return body + _check_letter(body)


def _check_letter(body: str) -> str:
    # Each place has its own weight (the check's is -1) and the modulus is prime, so no such slip cancels.
    total = sum(weight * _LETTERS.index(letter) for weight, letter in enumerate(body, 1))
    return _LETTERS[total % len(_LETTERS)]

"""Text from bytes, in Unicode or in the code pages that Windows, macOS and DOS programs still write."""

import re
from contextlib import suppress

from generator.base.files import decode_unicode

_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_COMMON_LETTERS = "áàâãçéêíóôõú"
_OTHER_LETTERS = "äèëïîñöüùûòåøæß"
_SIGNS = "°ºªµ²³·×±–—‘’“”…\u00a0"
_IN_CONTEXT = re.compile(r"(?=(.[^\x00-\x7f].))", re.DOTALL)
_SAMPLE = 20_000  # bytes that decide the code page
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")


def decode(data: bytes) -> tuple[str, bool]:
    """The text, and whether its accents and symbols can be trusted."""
    with suppress(UnicodeDecodeError):
        text = decode_unicode(data)
        with suppress(UnicodeError):  # UTF-8 that was opened as Windows-1252 and saved again
            text = text.encode("cp1252").decode("utf-8")
        return text, "\ufffd" not in text
    # Line by line, since rows get pasted together from files of both kinds.
    lines = [(line, line.decode("utf-8", "surrogateescape")) for line in data.splitlines(keepends=True)]
    page, is_sure = _code_page(b"".join(line for line, text in lines if _ESCAPED_BYTE.search(text))[:_SAMPLE])
    texts = (line.decode(page, "replace") if _ESCAPED_BYTE.search(text) else text for line, text in lines)
    return "".join(texts), is_sure


def _code_page(sample: bytes) -> tuple[str, bool]:
    """The code page in which the sample reads best, and whether it reads well in that one alone."""
    scores = {
        page: [_likelihood(*found) for found in _IN_CONTEXT.findall(f" {sample.decode(page, 'replace')} ")]
        for page in _CODE_PAGES
    }
    best, second, *_ = sorted(scores, key=lambda page: -sum(scores[page]))
    return best, min(scores[best], default=0) > 0 and sum(scores[best]) > sum(scores[second])


def _likelihood(before: str, char: str, after: str) -> int:
    """How well a character fits between its neighbours in a name, a header or an answer."""
    if char in _SIGNS:
        if char == "·" or (char == "’" and after.isupper()):  # N·m, D’Ávila
            return 3
        if char == "µ":
            return 3 if not before.isalpha() and after in "mrsFHAVε" else 0
        splits_word = before.isalpha() and after.isalpha()
        return 0 if splits_word else 2 if char in "‘’“”–—…\u00a0" else 3
    is_misplaced = (before.islower() or (before.isupper() and after.islower())) if char.isupper() else after.isupper()
    is_alone = not (before.isalpha() or after.isalpha())
    if is_misplaced or before.isdigit() or not (before.isascii() or after.isascii()):
        return -1
    if char.lower() in _COMMON_LETTERS:
        return 1 if is_alone else 3
    return 1 if char.lower() in _OTHER_LETTERS else -1

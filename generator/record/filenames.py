"""File names for students, whatever their ids."""

import hashlib
import re
import unicodedata
from collections.abc import Collection
from itertools import count

_LONGEST = 100  # bytes; Windows allows 260 characters for a whole path
_KEPT = 40  # bytes of the id in a variation
_PUNCTUATION = " !#$%&'()+,-.;=@[]^_`{}~"
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\..*)?", re.IGNORECASE)


def file_stem(student_id: str, taken: Collection[str]) -> str:
    """The id if it is a safe file name on Linux, macOS and Windows, or else a variation. `taken` is casefolded."""
    if _is_safe(student_id) and student_id.casefold() not in taken:
        return student_id
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", student_id))
    kept = "_".join(words).encode()[:_KEPT].decode(errors="ignore") or "student"
    digest = hashlib.sha256(student_id.encode(errors="backslashreplace")).hexdigest()[:6]
    stems = (f"{kept}-{digest}" + (f"-{turn}" if turn > 1 else "") for turn in count(1))
    return next(stem for stem in stems if stem.casefold() not in taken)


def _is_safe(name: str) -> bool:
    """Whether every system keeps this name as it is, and shows it."""
    return (
        all(char in _PUNCTUATION or unicodedata.category(char)[0] in "LMN" for char in name)
        and 0 < len(name.encode()) <= _LONGEST
        and name[0] not in " .-~"
        and name[-1] not in " ."
        and not _DEVICE.fullmatch(name)
        and unicodedata.is_normalized("NFC", name)  # macOS takes both spellings of an accent for one name
    )

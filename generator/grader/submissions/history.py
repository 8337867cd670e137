"""From the pieces that a student sent to their submissions."""

from collections.abc import Sequence
from datetime import datetime

from generator.grader.submissions.model import PartKey, Piece, Submission
from generator.grader.submissions.notes import Notes


def submissions(pieces: Sequence[Piece], notes: Notes) -> tuple[Submission, ...]:
    """One student's answers as they stood after each piece, oldest first.

    A piece replaces all the parts that it has a box for, unless it answers none that was answered before.
    """
    student = pieces[0].student_id
    filled = _in_order([piece for piece in pieces if piece.answers])
    sources = {piece.source for piece in filled}
    for piece in pieces:
        # A long table with a time on each row has a piece for each, and a blank row among them is no blank file.
        if not piece.answers and piece.source not in sources:
            notes.add(piece.source, "blank_ignored" if filled else "blank", student)
    if len(filled) <= 1:
        only = (filled or _in_order(pieces))[-1]
        return (Submission(student, only.answers, only.time, only.source),)
    history: list[Submission] = []
    origins: dict[PartKey, Piece] = {}
    replaced: dict[int, Piece] = {}
    for piece in filled:
        is_repeat = not origins.keys().isdisjoint(piece.answers)
        covered = {key: old for key, old in origins.items() if key in piece.boxes or (key[0], "") in piece.boxes}
        if is_repeat:
            replaced |= {id(old): old for key, old in origins.items() if key in covered or key in piece.answers}
            origins = {key: old for key, old in origins.items() if key not in covered}
            latest = piece
        elif covered:
            notes.add(piece.source, "combined", student, others=_sources(list(covered.values())))
        origins |= dict.fromkeys(piece.answers, piece)
        time = max((old.time for old in origins.values() if old.time), default=None)
        if history and not is_repeat and history[-1].time == time:
            history.pop()
        answers = {key: old.answers[key] for key, old in origins.items()}
        history.append(Submission(student, answers, time, _sources(list(origins.values()))))
    if replaced:
        _note_repeats(latest, list(replaced.values()), history[-1], notes)
    return tuple(history)


def _in_order(pieces: Sequence[Piece]) -> list[Piece]:
    """Those with a time are sorted among themselves, and the others keep their places."""
    timed = iter(sorted((piece for piece in pieces if piece.time), key=_timestamp))
    return [next(timed) if piece.time else piece for piece in pieces]


def _timestamp(piece: Piece) -> datetime:
    assert piece.time
    return piece.time


def _note_repeats(latest: Piece, earlier: Sequence[Piece], counted: Submission, notes: Notes) -> None:
    is_timed = latest.time and all(piece.time and piece.time < latest.time for piece in earlier)
    name = "repeated" if is_timed else "repeated_in_order"
    notes.add(latest.source, name, latest.student_id, count=len(earlier) + 1, others=_sources(earlier))
    lost = {key: answer for piece in earlier for key, answer in piece.answers.items() if key not in counted.answers}
    for key, answer in lost.items():
        notes.add(latest.source, "left_blank", latest.student_id, key, text=answer.text)


def _sources(pieces: Sequence[Piece]) -> str:
    return "; ".join(dict.fromkeys(piece.source for piece in pieces))

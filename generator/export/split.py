"""Share a bank out among files of a limited size."""

from generator.export.bank import Item, Writer


def split(writer: Writer, limit: float) -> list[list[Item]]:
    """The items of each file. Those that belong together stay so, unless they alone are over `limit` bytes.

    Each piece is measured as a file of its own, which errs on the safe side: together they share their headings.
    """
    files: list[list[Item]] = []
    room = 0.0
    for batch in writer.batches():
        size = len(writer.write(batch, 1))
        pieces = [(batch, size)] if size <= limit else [([item], len(writer.write([item], 1))) for item in batch]
        for items, size in pieces:
            if size > room:
                files.append([])
                room = limit
            files[-1] += items
            room -= size
    return files

"""The engines that make PDF."""

from typing import Literal, Protocol

from generator.record.model import Look
from generator.render.documents import Document
from generator.render.weasy import WeasyEngine

EngineName = Literal["weasyprint", "typst"]


class Engine(Protocol):
    def pdf(self, document: Document) -> bytes:
        """One document's PDF."""


def start_engine(name: str, look: Look) -> Engine:
    """An engine, ready for one assignment's documents."""
    return WeasyEngine(look)

"""What differs from one LMS to the other."""

from collections.abc import Callable
from dataclasses import dataclass

from workings.generator.common.errors import WorkingsError
from workings.generator.exports.canvas import canvas_zip
from workings.generator.exports.grouping import Cut, calculation_together, part_by_part
from workings.generator.exports.model import Quiz
from workings.generator.exports.moodle import moodle_xml


@dataclass(frozen=True)
class Target:
    name: str
    suffix: str
    cut: Cut
    write: Callable[[Quiz], bytes]
    how_to_import: str
    cannot: tuple[str, ...]


TARGETS = {
    "moodle": Target(
        "Moodle",
        ".xml",
        calculation_together,
        moodle_xml,
        "Import it into the question bank as Moodle XML. In a quiz, add one random question from each "
        "category above, and give it those marks.",
        (
            "give follow-through marks: one slip costs every part that rests on it",
            "do unit conversion: a number counts only in the unit beside its gap",
        ),
    ),
    "canvas": Target(
        "Canvas",
        ".zip",
        part_by_part,
        canvas_zip,
        "Import it under Settings, Import Course Content, as a QTI .zip file.",
        (
            "give follow-through marks: each part is a question of its own, with its own numbers",
            "do unit conversion: a number counts only in the unit that is asked for",
            "give partial credit, or feedback on a named mistake",
        ),
    ),
}


def target_named(lms: str) -> Target:
    if lms not in TARGETS:
        raise WorkingsError(f"Cannot write for the LMS '{lms}'.", "Use moodle or canvas.")
    return TARGETS[lms]

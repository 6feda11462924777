"""The plain quiz that collects a paper's code and its answers as text, for `workings grade` to mark.

`grade` knows each question by the words that it starts with, or else by its place: the code, then the parts,
with any working after its question's last part.
"""

from collections.abc import Sequence
from pathlib import Path

from workings.generator.acceptance.rule import needs_unit
from workings.generator.common.files import write_whole
from workings.generator.exports.markup import paragraph
from workings.generator.exports.model import Asked, LmsItem, Passage, Quiz
from workings.generator.exports.names import QUIZ_PREFIX
from workings.generator.exports.targets import TARGETS
from workings.generator.model.exam import Exam
from workings.generator.model.template import Template, part_letter

_INSTRUCTIONS = "Type the final answers from your paper. They are marked later, so this quiz shows no marks."
# An LMS strips what looks like a tag from its download, and `<2000` with no space looks like one.
_LESS_THAN = "If you type the sign <, put a space after it, or the rest of that answer may be lost."
_WORKING = "your working for all of this question, typed one step to a line"
_LINES_TO_WRITE = 15


def quiz_path(folder: Path, lms: str) -> Path:
    return folder / f"{QUIZ_PREFIX}{lms}{TARGETS[lms].suffix}"


def write_collecting_quizzes(folder: Path, exam: Exam, wanted: str | None) -> None:
    """Write the `wanted` one, and renew any that an earlier build left, since the parts may have changed."""
    for lms, target in TARGETS.items():
        if lms == wanted or quiz_path(folder, lms).exists():
            write_whole(quiz_path(folder, lms), target.write(collecting_quiz(exam)))


def collecting_quiz(exam: Exam) -> Quiz:
    """It holds no question's text and no key, so it may be open before the papers are out."""
    boxes = [("Paper code", "the six letters at the top of your paper", 1)]
    optional = {place + 1 for section in exam.choices for place in section.places}
    for number, question in enumerate(exam.places, 1):
        templates = [member.template for member in question.members]
        for index in range(max(len(template.parts) for template in templates)):
            hint, lines = _request(templates, index)
            proviso = "; leave it empty unless you chose this question" if number in optional else ""
            boxes.append((f"{number}{part_letter(index)}", hint + proviso, lines))
        if number in exam.with_method:
            boxes.append((f"{number} working", _WORKING, _LINES_TO_WRITE))
    # Numbered, so that a list that is sorted by name is in the paper's order.
    width = len(str(len(boxes)))
    items = (
        LmsItem(
            f"{place:0{width}}. {label}", Passage(), (Asked(paragraph((hint,), f"{label}:"), 0, lines=lines),)
        )
        for place, (label, hint, lines) in enumerate(boxes, 1)
    )
    return Quiz(f"{exam.title}: answers", paragraph((f"{_INSTRUCTIONS} {_LESS_THAN}",)), fixed=tuple(items))


def _request(templates: Sequence[Template], index: int) -> tuple[str, int]:
    """What to type for one part of any of a pool's members, and how many lines that may need."""
    having = [template for template in templates if index < len(template.parts)]
    hints = {_hint(template, index) for template in having}
    hint = hints.pop() if len(hints) == 1 else "your answer"
    is_written = any(template.parts[index].traits.is_manual for template in having)
    proviso = ", if your paper has this part" if len(having) < len(templates) else ""
    return hint + proviso, _LINES_TO_WRITE if is_written else 1


def _hint(template: Template, index: int) -> str:
    part = template.parts[index]
    has_unit = part.traits.has_tolerance and needs_unit(template.quantities[part.symbol])
    return f"{part.traits.typed_as} and its unit" if has_unit else part.traits.typed_as

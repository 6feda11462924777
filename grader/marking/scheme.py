"""What a class is marked against: the exam as recorded or corrected, less the parts that are void."""

from collections.abc import Sequence
from dataclasses import replace

from workings.generator.common.errors import WorkingsError
from workings.generator.exam.record import Paper, Record
from workings.generator.model.template import Part, part_letter
from workings.grader.submissions.titles import Box, Boxes, Parts


class Scheme:
    """Small enough to send to each worker: it holds no papers."""

    def __init__(self, record: Record, void: Sequence[str] = ()) -> None:
        self.record = replace(record, papers=())
        self.exam = record.exam
        self.places = self.exam.places
        self.labels = self.exam.labels
        self.parts = Parts(self.labels, self.exam.with_method)
        self.positions = [
            (place, index)
            for place, labels in enumerate(self.parts.questions.values())
            for index in range(len(labels))
        ]
        """For each label, the place of its question and its index among that question's parts."""
        self.indexes = [
            [self.parts.index[label] for label in labels] for labels in self.parts.questions.values()
        ]
        """For each place, those of its labels."""
        self._void = {slot for name in void for slot in self._slots_named(name)}
        self.has_void = bool(self._void)

    def part(self, paper: Paper, index: int) -> Part | None:
        """None where the paper's member of a pool has fewer parts."""
        place, at = self.positions[index]
        parts = self.record.member(paper, place).template.parts
        return parts[at] if at < len(parts) else None

    def is_void(self, paper: Paper, index: int) -> bool:
        return (index, paper.questions[self.positions[index][0]].member) in self._void

    def out_of(self, paper: Paper) -> float:
        """The most that it can earn. With void parts, a student's choice of questions may lower that."""
        marks = [0.0] * len(self.places)
        for index, (place, _) in enumerate(self.positions):
            if (part := self.part(paper, index)) and not self.is_void(paper, index):
                marks[place] += part.marks
        return self.exam.total(marks)

    def written_labels(self) -> set[str]:
        """The parts that only a person marks, on every paper."""
        return {
            label
            for label, (place, at) in zip(self.labels, self.positions, strict=True)
            if all(
                part.traits.is_manual
                for member in self.places[place].members
                for part in member.template.parts[at : at + 1]
            )
        }

    def boxes(self) -> Boxes:
        return {
            label: [
                Box(part.symbol, member.template.quantities[part.symbol].unit)
                for member in self.places[place].members
                for part in member.template.parts[at : at + 1]
                if part.traits.has_tolerance
            ]
            for label, (place, at) in zip(self.labels, self.positions, strict=True)
        }

    def _slots_named(self, name: str) -> list[tuple[int, int]]:
        """Pairs of a label's index and a member's. A name is `2b`, `2`, a template's id, or `id:b`."""
        labels = self.parts.named(name)
        slots = [
            (index, number)
            for index, (place, at) in enumerate(self.positions)
            for number, member in enumerate(self.places[place].members)
            if self.labels[index] in labels
            or (
                at < len(member.template.parts)
                and name in (member.template.id, f"{member.template.id}:{part_letter(at)}")
            )
        ]
        if not slots:
            example = f"{self.places[-1].members[0].template.id}:a"
            cure = (
                f"Name one of {', '.join(self.labels)}, a question's number, or a template's part: {example}."
            )
            raise WorkingsError(f"The exam has no part '{name}'.", cure, key="--void")
        return slots

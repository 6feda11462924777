"""`export`: an exam's problems as randomised questions that an LMS sets and marks."""

import re
import secrets
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from workings.generator.common.errors import WorkingsError, counted, in_words
from workings.generator.common.files import write_whole
from workings.generator.common.progress import stage
from workings.generator.common.workers import map_in_workers
from workings.generator.common.yaml_file import YamlFile
from workings.generator.documents.questions import marks_text
from workings.generator.exam.loading import load_exam, templates_named
from workings.generator.exam.sources import exam_path
from workings.generator.exports.grouping import Task, TaskGroup, task_groups, without_choices
from workings.generator.exports.items import make_item
from workings.generator.exports.markup import paragraph
from workings.generator.exports.model import Group, LmsItem, LmsProblem, Quiz
from workings.generator.exports.names import Lms
from workings.generator.exports.targets import TARGETS, Target, target_named
from workings.generator.exports.variants import distinct_seeds, has_numbers_to_draw, variant_of
from workings.generator.model.exam import Exam, Member, Question
from workings.generator.solution.text import rich_text
from workings.generator.template.library import template_ids

MOST_VARIANTS = 1000
MOST_QUESTIONS = 20_000
_SECONDS_A_DRAW = 0.003
_SECONDS_AN_ITEM = 0.015
_SHARE_OF_DRAWING = 0.2


@dataclass(frozen=True)
class Exported:
    """What `export` wrote to `out`."""

    out: Path
    to: Lms
    seed: str
    """Gives the same file again."""
    questions: int
    """How many the file holds, counting every variant."""
    groups: tuple[tuple[str, float, int], ...]
    """The name, marks and number of variants of each category or group. A student gets one from each."""
    limits: tuple[str, ...]
    """A sentence for each thing that `grade` does and the LMS cannot."""
    warnings: tuple[str, ...]

    def summary(self) -> str:
        """What the command prints."""
        width = max(len(name) for name, _, _ in self.groups)
        return "\n".join(
            [
                f"{counted(self.questions, 'question')} in {self.out} (--seed {self.seed})",
                *(
                    f"  {name:{width}}  {marks_text(marks)}, {counted(variants, 'variant')}"
                    for name, marks, variants in self.groups
                ),
                TARGETS[self.to].how_to_import,
                *self.limits,
                f"To keep all of these, use `workings build --quiz {self.to}` and `workings grade`.",
            ]
        )


def export(
    exam: str | Path,
    *,
    to: Lms,
    out: str | Path,
    variants: int = 20,
    seed: str | int | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Exported:
    """Write `variants` different variants of each problem, as Moodle XML or as a QTI zip for Canvas.

    `exam` is an exam file, a bank, a topic or a template. The same `seed` gives the same bytes.
    `progress` is called with (done, total).
    """
    target = target_named(to)
    _check_options(target, Path(out), variants, seed)
    used_seed = secrets.token_hex(8) if seed is None else str(seed)
    loaded, about_choices = without_choices(_exam_named(exam))
    planned, warnings = task_groups(loaded, used_seed, target.cut)
    tasks = [task for group in planned for task in group.tasks]
    most = _checked_size(tasks, variants)

    seeds, draw_warnings = _seeds(tasks, used_seed, variants, stage(progress, most, 0, _SHARE_OF_DRAWING))
    items = _items(tasks, seeds, stage(progress, most, _SHARE_OF_DRAWING, 1 - _SHARE_OF_DRAWING))
    groups = tuple(_filled(group, items) for group in planned)
    instructions = "".join(paragraph(rich_text(line)) for line in re.split(r"\s*\n\s*", loaded.instructions))
    write_whole(Path(out), target.write(Quiz(loaded.title, instructions, groups)))

    sizes = tuple((g.name, g.marks, sum(len(problem.items) for problem in g.problems)) for g in groups)
    return Exported(
        Path(out),
        to,
        used_seed,
        sum(size for _, _, size in sizes),
        sizes,
        tuple(f"{target.name} cannot {limit}." for limit in target.cannot),
        (*loaded.warnings, *about_choices, *warnings, *draw_warnings, *_marking_warnings(tasks, to)),
    )


def _filled(group: TaskGroup, items: dict[Task, list[LmsItem]]) -> Group:
    problems = tuple(LmsProblem(task.name, tuple(items[task])) for task in group.tasks)
    return Group(group.name, group.tasks[0].marks, problems)


def _check_options(target: Target, out: Path, variants: int, seed: object) -> None:
    if not isinstance(variants, int) or not 1 <= variants <= MOST_VARIANTS:
        raise WorkingsError(f"Cannot export {variants} variants.", f"Ask for 1 to {MOST_VARIANTS:,}.")
    if seed is not None and not str(seed).strip():
        raise WorkingsError("The seed is empty.", "Give any text, or leave it out for a random one.")
    if out.suffix.lower() != target.suffix:
        message = f"{target.name} imports only a file whose name ends with {target.suffix}."
        raise WorkingsError(message, f"Name it so, such as questions{target.suffix}.", str(out))


def _checked_size(tasks: Sequence[Task], variants: int) -> int:
    """How many questions there will be, if every problem has enough variants."""
    varying = sum(map(has_numbers_to_draw, tasks))
    fixed = len(tasks) - varying
    if (size := varying * variants + fixed) > MOST_QUESTIONS:
        most = (MOST_QUESTIONS - fixed) // max(varying, 1)
        cure = f"Ask for at most {most} variants, or split the exam." if most > 0 else "Split the exam."
        raise WorkingsError(f"That makes {size:,} questions, and a file may hold {MOST_QUESTIONS:,}.", cure)
    return size


def _exam_named(name: str | Path) -> Exam:
    """A bank goes before a topic of the same name, as it does for `build`."""
    path = exam_path(name)
    # A faulty exam file must get an exam's errors, not a template's.
    if path and not {"ask", "relations", "statement"} & YamlFile(path).data.keys():
        return load_exam(name)
    as_id = str(name).removeprefix("templates/").removesuffix(".yaml")
    if not path and Path(name).suffix and as_id not in template_ids():
        raise WorkingsError("There is no such file.", "Give the path of an exam or a template.", str(name))
    templates = templates_named(name)
    title = templates[0].title if len(templates) == 1 else str(name).rstrip("/").capitalize()
    return Exam(title, tuple(Question((Member(template),)) for template in templates))


def _seeds(
    tasks: Sequence[Task], seed: str, wanted: int, progress: Callable[[int, int], None]
) -> tuple[list[list[str]], list[str]]:
    """Those of each task's variants, and warnings."""
    uses = [(task.member.template.id, [part.symbol for part in task.asked]) for task in tasks]
    jobs = [(index, seed, uses[: index + 1].count(use), wanted) for index, use in enumerate(uses)]
    searches = map_in_workers(_search, tasks, jobs, seconds_each=_SECONDS_A_DRAW * wanted)
    seeds = []
    warnings: dict[tuple[str, str], str] = {}
    for task, (found, warned) in zip(tasks, searches, strict=True):
        template_id = task.member.template.id
        seeds.append(found)
        progress(len(seeds), len(tasks))
        for text in warned:
            # Warnings that differ only in their values count as one.
            warnings.setdefault((template_id, re.sub(r"[-\d.]+", "", text)), f"{template_id}: {text}")
        # Nobody expects a question on theory to vary.
        if len(found) < wanted and task.member.template.draws:
            warnings[template_id, f"{len(found)}"] = (
                f"{template_id} has only {counted(len(found), 'distinct variant')}, not {wanted}. "
                "For more, pin fewer values or widen the ranges."
            )
    return seeds, list(warnings.values())


def _search(tasks: Sequence[Task], job: tuple[int, str, int, int]) -> tuple[list[str], list[str]]:
    return distinct_seeds(tasks[job[0]], *job[1:])


def _items(
    tasks: Sequence[Task], seeds: list[list[str]], progress: Callable[[int, int], None]
) -> dict[Task, list[LmsItem]]:
    jobs = [
        (index, seed, _variant_name(tasks[index], number, len(own)))
        for index, own in enumerate(seeds)
        for number, seed in enumerate(own, 1)
    ]
    items: dict[Task, list[LmsItem]] = {task: [] for task in tasks}
    made = map_in_workers(_item, tasks, jobs, seconds_each=_SECONDS_AN_ITEM)
    for done, ((index, _, _), item) in enumerate(zip(jobs, made, strict=True), 1):
        items[tasks[index]].append(item)
        progress(done, len(jobs))
    return items


def _variant_name(task: Task, number: int, count: int) -> str:
    return f"{task.name}, variant {number:0{len(str(count))}}" if count > 1 else task.name


def _item(tasks: Sequence[Task], job: tuple[int, str, str]) -> LmsItem:
    index, seed, name = job
    return make_item(tasks[index], variant_of(tasks[index], seed), name)


def _marking_warnings(tasks: Sequence[Task], to: Lms) -> Iterator[str]:
    """Where this exam asks for something that the LMS will not do."""
    if ids := _ids(task for task in tasks if any(part.traits.is_complex for part in task.asked)):
        yield (
            f"{TARGETS[to].name} cannot mark a complex number, so those parts of {ids} are essay questions, "
            "to be marked by hand. To have them marked, ask for re, im, abs or arg in their place."
        )
    if ids := _ids(filter(_requires_unit, tasks)):
        yield f"{TARGETS[to].name} takes bare numbers, so `unit_required` has no effect on {ids}."
    if ids := _ids(task for task in tasks if any(part.traits.is_formula for part in task.asked)):
        yield (
            f"{TARGETS[to].name} cannot mark a formula, so those parts of {ids} are essay questions, to be "
            "marked by hand. To have them marked, ask for a value with at(...) in their place."
        )
    if to == "moodle" and (ids := _ids(filter(_has_uneven_gaps, tasks))):
        yield (
            f"Moodle weighs gaps in whole numbers, so those of {ids} are scaled in proportion. "
            "Give each question its marks in the quiz, and every part then earns its own."
        )


def _is_numeric(task: Task) -> bool:
    return any(part.traits.has_number for part in task.asked)


def _requires_unit(task: Task) -> bool:
    return _is_numeric(task) and any(part.policy.unit_required for part in task.asked)


def _has_uneven_gaps(task: Task) -> bool:
    return (_is_numeric(task) or len(task.asked) > 1) and any(part.marks % 1 for part in task.asked)


def _ids(tasks: Iterable[Task]) -> str:
    return in_words(dict.fromkeys(task.member.template.id for task in tasks))

"""The page Set: choose problems, see the paper, and build it for a class."""

import os
from functools import cache
from pathlib import Path
from typing import get_args

from flask import Blueprint, request
from pydantic import BaseModel

from workings.desk_site import context
from workings.desk_site.context import Reply, sent
from workings.desk_site.exam_edits import NEW_EXAM, ExamEdit, ExamEditor, bank_path
from workings.desk_site.exams import DeskExam, stamp
from workings.desk_site.folder import Clash, move_aside
from workings.desk_site.jobs import ENGINE
from workings.desk_site.outline import outline, question_lists
from workings.desk_site.previews import paper_pages, problem_html, sample_paper
from workings.desk_site.records import record_of
from workings.desk_site.texts import save_text, stored_text
from workings.generator.build.building import build
from workings.generator.build.folder import Folder
from workings.generator.common.errors import WorkingsError
from workings.generator.common.progress import Progress
from workings.generator.common.yaml_file import YamlFile
from workings.generator.exam.changes import changes_to_papers
from workings.generator.exam.loading import load_exam
from workings.generator.exam.roster import read_roster
from workings.generator.exam.sources import bank_names
from workings.generator.exports.collecting import quiz_path
from workings.generator.exports.names import Lms
from workings.generator.template.library import list_templates, load_template
from workings.generator.variants.draws import draw_variant

routes = Blueprint("setting", __name__)
_DOWNLOADS = {
    "print.pdf": ("Papers", "all in one PDF, to print"),
    "sheets.pdf": ("Answer sheets", "to print on one side"),
    "scheme.pdf": ("Marking scheme", "PDF"),
    "solutions": ("Solutions", "a PDF for each, zipped"),
    "papers": ("Single papers", "a PDF for each, zipped"),
    "answers.csv": ("Blank sheet of answers", "to type them into"),
    "key.csv": ("Key", "CSV"),
    "versions.csv": ("Who has which version", "CSV"),
    "quiz-moodle.xml": ("Moodle quiz", "collects the answers"),
    "quiz-canvas.zip": ("Canvas quiz", "collects the answers"),
}


class _BuildRequest(BaseModel):
    roster: str | None = None
    copies: int | None = None
    versions: int | None = None
    quiz: Lms | None = None
    accessible: bool = False
    sheets: bool = False
    force: bool = False


@routes.get("/catalogue")
def catalogue() -> Reply:
    home = (context.exam().file or context.exam().built).parent
    own = (
        {
            "id": Path(os.path.relpath(each.path, home)).as_posix(),
            "path": context.folder().name_of(each.path),
            "topic": "",
            "title": each.title,
            "tags": (),
        }
        for each in context.survey().own
        if each.kind == "template"
    )
    return {"problems": [*own, *(each._asdict() for each in list_templates())], "banks": _banks()}


@cache
def _banks() -> list[Reply]:
    return [{"id": name, "title": YamlFile(bank_path(name)).data["title"]} for name in bank_names()]


@routes.get("/problem")
def problem() -> Reply:
    home = (context.exam().file or context.exam().built).parent
    with ENGINE:
        template = load_template(request.args.get("id", ""), home)
    return {"html": problem_html(draw_variant(template, f"desk/{request.args.get('seed', '')}"))}


@routes.get("/exam")
def exam_state() -> Reply:
    exam = context.exam()
    return {**_file_state(exam), **_class_state(exam)}


@routes.post("/exam")
def edit_exam() -> Reply:
    exam = context.exam()
    path = _file_of(exam)
    stored = stored_text(path)
    if stored.version != sent("version", str):
        raise Clash(**_file_state(exam))
    editor = ExamEditor(path, stored.text or NEW_EXAM)
    with ENGINE:
        editor.make(context.read(ExamEdit, sent("edit", dict)))
    try:
        save_text(context.folder(), path, editor.file.text, stored.version)
    except Clash:
        raise Clash(**_file_state(exam)) from None
    return {**_file_state(exam), "before": stored.text or NEW_EXAM}


@routes.get("/paper")
def paper() -> Reply:
    """A sample, with numbers that no student has."""
    exam = context.exam()
    record = record_of(exam.built) if exam.is_built else None
    if exam.file and _is_empty(exam.file):
        return {"pages": []}
    try:
        with ENGINE:
            loaded = load_exam(exam.file) if exam.file else record_of(exam.built).exam
            issued = sample_paper(loaded, request.args.get("seed", ""))
    except WorkingsError as error:
        return {"faults": context.shown(error.faults)}
    return {
        **paper_pages(loaded, issued, solved=request.args.get("show") == "solutions"),
        "warnings": list(map(context.folder().shortened, loaded.warnings)),
        "changes": changes_to_papers(record.exam, loaded) if record else [],
    }


@routes.put("/roster")
def add_roster() -> Reply:
    exam, (stream, name) = context.exam(), context.upload()
    known = set(_rosters(exam))
    path = context.folder().receive(stream, exam.beside("roster"), name)
    try:
        read_roster(path)
    except WorkingsError as error:
        if path not in known:
            path.unlink()
        raise WorkingsError.of(fault._replace(file=name) for fault in error.faults) from None
    path.touch()
    return _class_state(exam)


@routes.post("/build")
def start_build() -> Reply:
    exam, folder = context.exam(), context.folder()
    path, out = _file_of(exam), folder.sealed(exam.built)
    options = context.read(_BuildRequest, request.get_json()).model_dump()
    options["roster"] = options["roster"] and folder.inside(options["roster"])
    is_afresh = sent("afresh", bool, False) and exam.is_built

    def work(progress: Progress) -> Reply:
        seed = _withdraw(exam) if is_afresh else None
        built = build(path, out=out, seed=seed, progress=progress, **options)
        return {"students": built.students, "warnings": list(map(folder.shortened, built.warnings))}

    return context.job_reply(context.jobs().start(str(exam.built), "Building the papers", work))


def _withdraw(exam: DeskExam) -> str:
    """Moves papers for the wrong class out of the way. With their seed, whoever stays keeps the same numbers."""
    if exam.is_graded:
        raise WorkingsError(
            "Answers to these papers have been marked.", "Start a new exam for another class."
        )
    seed = record_of(exam.built).seed
    move_aside(exam.built, exam.built.with_name(f"_{exam.built.name}-withdrawn"))
    return seed


def _file_of(exam: DeskExam) -> Path:
    if exam.file is None:
        raise WorkingsError(
            "The exam file of these papers is not in the folder.", "Copy it in to change them."
        )
    return context.folder().inside(exam.file)


def _is_empty(path: Path) -> bool:
    try:
        return not path.exists() or not any(
            h.get("questions") for _, h in question_lists(YamlFile(path).data)
        )
    except WorkingsError:
        return False


def _file_state(exam: DeskExam) -> Reply:
    if exam.file is None:
        return {"file": None, "version": "", "details": {"title": exam.title}, "sections": []}
    stored = stored_text(_file_of(exam))
    state = {"file": context.folder().name_of(exam.file), "version": stored.version}
    try:
        data = YamlFile(exam.file, (stored.text or NEW_EXAM).encode()).data
    except WorkingsError:  # The paper's faults say why.
        return {**state, "details": {}, "sections": []}
    rules = data["marking"] if isinstance(data.get("marking"), dict) else {}
    details = {**data, **{f"marking.{key}": value for key, value in rules.items()}}
    with ENGINE:
        sections = outline(data, exam.file.parent)
    return {
        **state,
        "details": {k: v for k, v in details.items() if isinstance(v, str)},
        "sections": sections,
    }


def _rosters(exam: DeskExam) -> list[Path]:
    """Those dropped in for this exam, or else those that are named so. The last is the newest."""
    folder = context.folder()
    dropped = list(filter(folder.holds, folder.inside(exam.beside("roster")).glob("[!.]*")))
    named = [path for path in context.survey().tables if "roster" in path.stem.lower()]
    return sorted(dropped or [path for path in named if path.parent == exam.built.parent], key=stamp)


def _class_state(exam: DeskExam) -> Reply:
    folder = context.folder()
    roster: Reply | None = None
    for path in _rosters(exam)[-1:]:
        roster = {"file": folder.name_of(path), "name": path.name, "students": 0}
        try:
            read = read_roster(path)
            roster |= {"students": len(read.students), "warnings": list(map(folder.shortened, read.warnings))}
        except WorkingsError as error:
            roster["faults"] = context.shown(error.faults)
    return {"roster": roster, "built": _built(exam) if exam.is_built else None}


def _built(exam: DeskExam) -> Reply:
    record = record_of(exam.built)
    downloads = [
        {"path": context.folder().name_of(exam.built / name), "title": title, "about": about}
        for name, (title, about) in _DOWNLOADS.items()
        if (exam.built / name).exists()
    ]
    return {
        "papers": len(record.papers),
        "has_names": not record.papers[0].student.anonymous,
        "versions": len(record.versions),
        "accessible": Folder(exam.built).is_accessible,
        "quiz": next((lms for lms in get_args(Lms) if quiz_path(exam.built, lms).exists()), ""),
        "is_whole": (exam.built / "print.pdf").exists(),
        "sheets": (exam.built / "sheets.json").exists(),
        "downloads": downloads,
    }

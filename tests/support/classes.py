"""A small class that sits a plate (1a area, 3 marks; 1b perimeter, 1) and a weight (2a, 2 marks)."""

import csv

from support.exams import read_rows, write_exam
from workings import build, grade

ROSTER = """\
student,name,email
0041,Inês Carvalho,ines@uni.example
0042,Kwame Boateng,kwame@uni.example
0043,Søren Møller,soren@uni.example
0044,Hana Nováková,hana@uni.example
"""
LABELS = ("1a", "1b", "2a")


class Class:
    """Right answers are worked here from `givens.csv`, never taken from the key."""

    def __init__(self, folder, questions="[rectangle.yaml, weight.yaml]", copies=None, roster=ROSTER):
        self.folder, self.built = folder, folder / "built"
        exam = write_exam(folder, questions)
        (folder / "roster.csv").write_text(roster, encoding="utf-8")
        who = {"copies": copies} if copies else {"roster": folder / "roster.csv"}
        build(exam, out=self.built, seed="marking", pdf=False, **who)
        self.codes = {row["student"]: row["paper"] for row in read_rows(self.built / "answers.csv")}
        self.givens = {student: {} for student in self.codes}
        for row in read_rows(self.built / "givens.csv"):
            self.givens[row["student"]][row["symbol"]] = float(row["value"])

    def right(self, student):
        given = self.givens[student]
        a, b = given["a"] / 100, given["b"]
        return [f"{a * b:.2f}", f"{2 * (a + b):.2f}", f"{given['m'] * 9.81 / 1000:.5f}"]

    def wrong(self, student):
        factors = (1.37, 1.61, 0.71)
        return [f"{float(value) * by:.4f}" for value, by in zip(self.right(student), factors, strict=True)]

    def row(self, student, answers=None):
        return [student, self.codes[student], *(answers or self.right(student))]

    def grade(self, folder, *rows, header=("student", "paper", *LABELS), **options):
        return self.grade_files(folder, write_rows(folder / "answers.csv", header, *rows), **options)

    def grade_files(self, folder, *files, **options):
        return grade(self.built, files, out=folder / "out", **options)


def write_rows(path, *rows, encoding="utf-8", **dialect):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return path


def totals(graded):
    return {row["student"]: row["total"] for row in read_rows(graded.out / "marks.csv") if row["total"]}


def marks_of(graded, student):
    return next(row for row in read_rows(graded.out / "marks.csv") if row["student"] == student)


def detail(graded, student, part):
    rows = read_rows(graded.out / "details.csv")
    return next(row for row in rows if (row["student"], row["part"]) == (student, part))


def review(graded, **wanted):
    rows = read_rows(graded.out / "review.csv")
    return [row for row in rows if all(row[column] == value for column, value in wanted.items())]


def fill_in(graded, where, encoding="utf-8-sig", delimiter=",", **cells):
    """Types `cells` into the lines of review.csv that match `where`, as a marker would."""
    rows = review(graded)
    header = list(dict.fromkeys([*rows[0], *cells]))
    for row in rows:
        if all(row[column] == value for column, value in where.items()):
            row.update(cells)
    lines = [[row.get(column, "") for column in header] for row in rows]
    return write_rows(graded.out / "review.csv", header, *lines, encoding=encoding, delimiter=delimiter)


def adds_up(graded):
    fates = graded.used + graded.superseded + graded.unmatched + graded.unfinished + graded.empty
    return fates == graded.rows and graded.graded + graded.absent == graded.students

"""How often the report lists anyone in an honest class, and how often it finds a copier. Prints Markdown.

    python benchmarks/copying.py                      # 1,000 classes of 300 on the bank `pumps`
    python benchmarks/copying.py --size 40 --classes 200

A population of simulated students is marked once, and each class is a fresh sample of it. They round as
they go, and err in the ways that look most like another paper: they misread a given and work on correctly,
carry a slip through the later parts, make a named mistake, or guess. A copier types what one classmate typed,
errors and all, for some questions, and works the others alone.
"""

import argparse
import random
from collections.abc import Sequence
from dataclasses import replace

from simulated_students import Habits, Student

from workings.generator.exam.choosing import draw_questions
from workings.generator.exam.loading import load_exam
from workings.generator.exam.record import Drawn, Paper, Record
from workings.generator.model.exam import Student as Person
from workings.generator.model.variant import Variant
from workings.generator.solver.evaluating import run_plan
from workings.generator.variants.draws import draw_variant
from workings.grader.cohort.results import Results
from workings.grader.cohort.scripts import AnswerScript, Marked, mark_script
from workings.grader.marking.scheme import Scheme
from workings.grader.statistics.copying import find_likenesses

Sat = tuple[AnswerScript, Marked]


def answers_to(variant: Variant, care: float, dice: random.Random) -> list[str]:
    """`care` is the chance of working the question with no error."""
    template, student = variant.template, Student(variant, Habits.drawn(dice), dice)
    error = "none" if dice.random() < care else dice.choice(["misread", "slip", "mistake", "guess"])
    knowns = {symbol: variant.values[symbol] for symbol in template.knowns}
    values = None
    if error == "misread" and template.draws:
        symbol = dice.choice(template.draws).symbol
        knowns[symbol] = draw_variant(template, str(dice.random())).values[symbol]
        values = run_plan(template, template.plan, knowns)
    elif error == "mistake" and template.mistakes:
        values = run_plan(template, dice.choice(template.mistakes).plan, knowns)
    elif error == "guess":
        values = {symbol: value * dice.uniform(0.5, 1.5) for symbol, value in variant.values.items()}
    if values:
        erring = replace(variant, values={**variant.values, **values})
        typed = {symbol: f"{erring.shown(symbol):.3g}" for symbol in template.unknowns}
    else:
        slips = {dice.choice(template.unknowns): dice.uniform(0.7, 1.3)} if template.unknowns else {}
        typed = student.work(slips if error == "slip" else {}).typed
    return [typed.get(part.symbol, "") for part in template.parts]


def sit(scheme: Scheme, number: int, dice: random.Random) -> Sat:
    drawn = draw_questions(scheme.exam, "copying", str(number))
    care, answers, questions = dice.betavariate(3, 2), [], []
    for place, labels, (index, variant) in zip(
        scheme.places, scheme.parts.questions.values(), drawn, strict=True
    ):
        typed = answers_to(variant, care, dice)
        answers += typed + [""] * (len(labels) - len(typed))
        questions.append(Drawn.of(index, place.members[index], variant))
    script = AnswerScript(Paper(Person(str(number)), "", tuple(questions)), answers)
    return script, mark_script(scheme, script)


def copy(scheme: Scheme, copier: AnswerScript, source: AnswerScript, places: Sequence[int]) -> Sat:
    pairs = zip(scheme.positions, copier.answers or (), source.answers or (), strict=True)
    script = copier._replace(
        answers=[theirs if place in places else own for (place, _), own, theirs in pairs]
    )
    return script, mark_script(scheme, script)


def listed(scheme: Scheme, students: Sequence[Sat]) -> set[tuple[int, int]]:
    results = Results(scheme)
    for script, marked in students:
        results.add(script.paper.student.id, "", script.paper, marked)
    return {(likeness.student, likeness.classmate) for likeness in find_likenesses(results)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("exam", nargs="?", default="pumps")
    parser.add_argument("--size", type=int, default=300, help="students in a class")
    parser.add_argument("--classes", type=int, default=1000, help="honest classes")
    parser.add_argument("--copiers", type=int, default=100, help="classes with a copier, for each row")
    parser.add_argument("--population", type=int, default=12_000)
    options = parser.parse_args()
    dice, scheme = random.Random(1), Scheme(Record(load_exam(options.exam), "copying"))
    population = [sit(scheme, number, dice) for number in range(options.population)]
    verdicts = [outcome.verdict for _, marked in population for outcome in marked.outcomes if outcome]
    print(f"Classes of {options.size}; {verdicts.count('correct') / len(verdicts):.0%} of answers correct.\n")
    print("| class | listed |\n|---|---|")
    alarms = sum(bool(listed(scheme, dice.sample(population, options.size))) for _ in range(options.classes))
    print(f"| all honest | someone, in {alarms} of {options.classes} classes |", flush=True)
    questions = len(scheme.places)
    for count in range(questions, 0, -1):
        found = 0
        for _ in range(options.copiers):
            students = dice.sample(population, options.size)
            students[0] = copy(scheme, students[0][0], students[1][0], dice.sample(range(questions), count))
            found += (0, 1) in listed(scheme, students)
        print(
            f"| one copies {count} of {questions} questions | that pair, in {found} of {options.copiers} |",
            flush=True,
        )


if __name__ == "__main__":
    main()

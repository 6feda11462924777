"""Which questions a student gets, and with which numbers. Only the seed, the id and the exam decide."""

import json
from collections import Counter
from collections.abc import Sequence
from hashlib import sha256

from workings.generator.model.exam import Exam, Member, Question
from workings.generator.model.variant import Variant
from workings.generator.variants.draws import draw_variant


def draw_questions(exam: Exam, seed: str, student_id: str) -> list[tuple[int, Variant]]:
    """For each question on the paper, the index of the member that it sets, and the student's variant."""
    return draw_papers(exam, seed, [student_id])[0]


def draw_papers(exam: Exam, seed: str, student_ids: Sequence[str]) -> list[list[tuple[int, Variant]]]:
    """`draw_questions` for each. A processor does one question for them all, and then the next, a fifth faster."""
    by_place = zip(*[_seeded(exam, seed, student_id) for student_id in student_ids], strict=True)
    drawn = [
        [(index, draw_variant(member.template, key, member.pinned)) for index, member, key in place]
        for place in by_place
    ]
    return [[place[number] for place in drawn] for number in range(len(student_ids))]


def _seeded(exam: Exam, seed: str, student_id: str) -> list[tuple[int, Member, str]]:
    """For each place, the member's index, the member, and the seed of its numbers."""
    places = exam.places
    chosen = choose_members(exam, seed, student_id)
    occurrences: dict[str, int] = {}
    seeded: dict[int, tuple[int, Member, str]] = {}
    start = json.dumps([seed, student_id]).removesuffix("]")
    # Keyed by template, not by place, and pools last: moving or adding a question changes no other's numbers.
    for place in sorted(range(len(places)), key=lambda place: _is_pool(places[place])):
        member = places[place].members[chosen[place]]
        name = member.template.id
        occurrences[name] = occurrences.get(name, 0) + 1
        seeded[place] = chosen[place], member, f"{start}, {json.dumps(name)}, {occurrences[name]}]"
    return [seeded[place] for place in range(len(places))]


def choose_members(exam: Exam, seed: str, student_id: str) -> list[int]:
    """A member for each place. No template comes twice unless every choice would repeat one."""
    pools = {
        number: _preferences(question, seed, student_id)
        for number, question in enumerate(exam.questions)
        if _is_pool(question)
    }
    if not pools:
        return [index for question in exam.questions for index in range(question.pick)]
    fixed = {m.template.id for question in exam.questions if not _is_pool(question) for m in question.members}
    holders = _matched(exam, pools, fixed)
    uses = Counter([*fixed, *holders])
    chosen: list[int] = []
    for number, question in enumerate(exam.questions):
        if number in pools:
            chosen += _picks(question, pools[number], _held_by(number, holders), uses)
        else:
            chosen += range(question.pick)
    return chosen


def _matched(exam: Exam, pools: dict[int, list[int]], fixed: set[str]) -> dict[str, tuple[int, int]]:
    """For each template that a pool gets to itself, the pool and the member."""
    holders: dict[str, tuple[int, int]] = {}

    def claim(number: int, tried: set[str]) -> bool:
        """Find the pool one more template: a free one, or one whose holder can take another instead."""
        wanted = [(exam.questions[number].members[index].template.id, index) for index in pools[number]]
        for template_id, index in sorted(wanted, key=lambda choice: choice[0] in holders):
            holder = holders.get(template_id)
            if template_id in tried or (holder and holder[0] == number):
                continue
            tried.add(template_id)
            if holder is None or claim(holder[0], tried):
                holders[template_id] = (number, index)
                return True
        return False

    for number in pools:
        for _ in range(exam.questions[number].pick):
            claim(number, set(fixed))

    return holders


def _held_by(pool: int, holders: dict[str, tuple[int, int]]) -> list[int]:
    return [index for holder, index in holders.values() if holder == pool]


def _picks(pool: Question, preferences: list[int], picked: list[int], uses: Counter[str]) -> list[int]:
    """What the pool has to itself, made up with the templates that are least used so far."""
    while len(picked) < pool.pick:
        rest = [index for index in preferences if index not in picked]
        picked.append(min(rest, key=lambda index: uses[pool.members[index].template.id]))
        uses[pool.members[picked[-1]].template.id] += 1
    return sorted(picked)


def _is_pool(question: Question) -> bool:
    return len(question.members) > question.pick


def _preferences(question: Question, seed: str, student_id: str) -> list[int]:
    """The members in the student's own random order, which a new member joins without upsetting the rest."""
    occurrences: Counter[str] = Counter()
    ranks = []
    for member in question.members:
        occurrences[member.template.id] += 1
        key = json.dumps(["pool", seed, student_id, member.template.id, occurrences[member.template.id]])
        ranks.append(sha256(key.encode()).digest())
    return sorted(range(len(ranks)), key=ranks.__getitem__)

from collections import Counter
from itertools import combinations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.exams import write_exam
from workings.generator.exam.choosing import choose_members, draw_papers, draw_questions
from workings.generator.exam.loading import load_exam
from workings.generator.model.exam import Exam, Member, Question
from workings.generator.model.template import Template


def exam_of(*pools):
    """Each pool is (pick, a letter for each member's template)."""
    questions = (Question(tuple(Member(Template(id, "", "", ())) for id in ids), pick) for pick, ids in pools)
    return Exam("Test", tuple(questions))


def chosen(exam, student):
    indexes = choose_members(exam, "seed", student)
    return [place.members[index].template.id for place, index in zip(exam.places, indexes, strict=True)]


def numbers(path, seed="seed", student="s1"):
    drawn = draw_questions(load_exam(path), seed, student)
    return [{symbol: str(value) for symbol, value in variant.givens.items()} for _, variant in drawn]


POOLS = st.text("abcde", min_size=1, max_size=4).flatmap(
    lambda ids: st.tuples(st.integers(1, len(ids)), st.just(ids))
)


@pytest.mark.slow
@given(st.lists(POOLS, min_size=1, max_size=4), st.text(max_size=3))
def test_a_paper_has_as_many_different_templates_as_any_choice_could(pools, student):
    every_choice = product(*(combinations(ids, pick) for pick, ids in pools))
    most = max(len(set().union(*choice)) for choice in every_choice)
    assert len(set(chosen(exam_of(*pools), student))) == most


def test_each_member_is_about_as_likely():
    exam = exam_of((2, "abcd"))
    counts = Counter(id for student in range(1000) for id in chosen(exam, str(student)))
    assert all(440 < counts[id] < 560 for id in "abcd")


@pytest.mark.slow
def test_numbers_depend_on_seed_and_student_but_not_on_place_or_folder(tmp_path):
    path = write_exam(tmp_path / "one")
    rectangle, weight = numbers(path)
    moved = write_exam(
        tmp_path / "two", f"[crate.yaml, weight.yaml, '{tmp_path / 'two' / 'rectangle.yaml'}']"
    )
    assert numbers(moved)[1:] == [weight, rectangle]
    assert numbers(path, seed="other")[0] != rectangle != numbers(path, student="s2")[0]


def test_a_template_set_twice_has_other_numbers_the_second_time(tmp_path):
    first, second = numbers(write_exam(tmp_path, "[rectangle.yaml, rectangle.yaml]"))
    assert first != second


def test_students_who_are_drawn_together_get_what_each_would_alone():
    exam, ids = load_exam("pumps"), ["a", 'é "b"', "c"]
    together = [[each.givens for _, each in paper] for paper in draw_papers(exam, "s", ids)]
    assert together == [[each.givens for _, each in draw_questions(exam, "s", id)] for id in ids]

import pytest

from support.practice import FIXED, write_course
from workings.practice.catalogue import find_problems


@pytest.fixture(scope="session")
def course(tmp_path_factory):
    return write_course(tmp_path_factory.mktemp("course"))


@pytest.fixture(scope="session")
def fixed(course):
    return find_problems(course[1])[FIXED]

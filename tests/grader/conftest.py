import pytest


@pytest.fixture(scope="session")
def four(tmp_path_factory):
    """Four named students."""
    from support.classes import Class

    return Class(tmp_path_factory.mktemp("four"))


@pytest.fixture(scope="session")
def copies(tmp_path_factory):
    """Forty anonymous papers."""
    from support.classes import Class

    return Class(tmp_path_factory.mktemp("copies"), copies=40)

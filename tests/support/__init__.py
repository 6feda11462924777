"""What several test files share."""

import os
import shutil

import pytest


def needs(program):
    """Skips a test on a machine without `program`, but never in CI."""
    missing = shutil.which(program) is None and not os.environ.get("CI")
    return pytest.mark.skipif(missing, reason=f"{program} is not installed")

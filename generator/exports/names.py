"""The LMSs, and the files of their quizzes, for callers that may have no need of the writers."""

from typing import Literal

Lms = Literal["moodle", "canvas"]
QUIZ_PREFIX = "quiz-"

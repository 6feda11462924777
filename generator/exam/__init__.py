"""Exam files, the record of what was issued, and building a class."""

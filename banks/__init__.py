"""The exams and question pools that ship."""

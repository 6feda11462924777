"""What `workings check` finds out about templates and exams."""

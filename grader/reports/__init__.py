"""What grading writes: sheets, the class report, feedback and gradebooks."""

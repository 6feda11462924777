"""From what a student typed to a verdict, marks and a reason."""

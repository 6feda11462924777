"""What needs a person, and what that person decided."""

"""What the marks of a whole class say about the questions and the students."""

"""The problem templates that ship, and the laws that they share."""

"""From submissions to readings, marks and reports."""

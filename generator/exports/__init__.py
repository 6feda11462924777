"""Questions for an LMS. `exporting.py` is the way in, and `collecting.py` for the quiz that `build` writes."""

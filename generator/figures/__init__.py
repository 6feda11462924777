"""Parameterised drawings that templates ask for by name, and their three back ends."""

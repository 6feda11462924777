"""Maths as it is set on a page, with one small printer for each notation."""

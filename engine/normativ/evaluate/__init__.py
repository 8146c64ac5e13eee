"""Calculates what was asked for in bare floats, and records how."""

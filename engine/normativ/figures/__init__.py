"""Draws the figures that a method declares."""

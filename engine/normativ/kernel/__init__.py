"""Turns a checked method into straight-line arithmetic, and that into machine code."""

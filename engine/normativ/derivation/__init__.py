"""Turns the record of a calculation into steps that a reviewer can follow."""

"""Verifies names, units, cases and tables, and turns the written rules into a program."""

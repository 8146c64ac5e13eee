"""A table of cases, calculated a column at a time."""

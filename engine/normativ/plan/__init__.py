"""The dependency graph of a method."""

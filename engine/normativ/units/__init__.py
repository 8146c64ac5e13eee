"""A small closed set of units: how they are spelt, shown and converted."""

"""A finished calculation: its values, its JSON and its short summary."""

"""JSON Schemas for an editor. Keys and choices come from the loader; only their shapes are added here."""

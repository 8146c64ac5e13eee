"""The `normativ` command."""

"""What `normativ check` examines beyond the check that every run makes."""

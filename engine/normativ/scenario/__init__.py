"""Scenarios: what a user gives, wants and expects."""

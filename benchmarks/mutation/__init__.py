"""Changes each constant of formulas/ by 5 %, and counts how many `check` or a scenario catches."""

"""Many cases as a table: a spreadsheet calculated row by row, and a scenario swept over a range."""

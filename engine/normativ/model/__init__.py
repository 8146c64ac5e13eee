"""The rules as written: files gathered, overlays laid, formulas parsed into sympy."""

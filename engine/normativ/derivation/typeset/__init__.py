"""Sets mathematics as MathML, LaTeX, Word equations and typst."""

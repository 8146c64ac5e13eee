"""The report that an engineer hands in: one document, written as Word, PDF, HTML or Markdown."""

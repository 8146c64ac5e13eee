"""Tables as people keep them: CSV and workbooks, read into cells that know their place, and written back."""

"""Words and numbers in Russian and English."""

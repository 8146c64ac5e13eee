"""Between the rules and `field`: each search reads its arguments here, and words what it found."""

"""For those who write rules: what a change moves, how quantities depend on each other, and schemas."""

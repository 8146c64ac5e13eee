"""What a worker process does for each kind of request. Only these modules use the rules."""

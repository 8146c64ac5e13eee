"""Testing the rules with scenarios, and finding what the scenarios leave untested."""

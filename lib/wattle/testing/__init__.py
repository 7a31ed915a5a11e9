"""A private venue for each test, as a pytest plugin or from any program."""

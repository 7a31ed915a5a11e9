"""`python -m wattle_cli`, for a program that knows its interpreter but not where scripts go."""

from wattle_cli.main import main

main()

"""Tools for working on Wattle. They are not part of the installed package."""

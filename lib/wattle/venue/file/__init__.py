"""The venue file: reading it, checking it, and building reference data from it.

`wattle.venue.loading` is the way in. Whatever is wrong is raised as a `Fault` at a key path, and
`Source` turns that into one line for the file's author.
"""

"""What every service needs in order to run: settings, start-up, and typed access to the streams.

It reads `control` and `directory` on behalf of a process, and writes them when it creates a venue.
"""

"""Turns ASX's transactions into the engine's actions, and its answers into completion codes.

Only what the engine's commands cannot express is refused here. The rules of trading are its own.
"""

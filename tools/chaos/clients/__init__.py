"""Clients that trade and listen through any outage, recovering as their protocols say.

They write down what they send and hear, and judge none of it.
"""

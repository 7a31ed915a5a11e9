"""A real one-node Apache Kafka broker, run from its Maven jars where there is no Docker.

It keeps the jars in the checkout's `.cache/`, and needs only Java, Maven and the standard library.
"""

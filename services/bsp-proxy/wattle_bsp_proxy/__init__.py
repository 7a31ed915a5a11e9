"""Gives each broker service provider the private information of the firms that nominated it.

It reads the `orders` and `directory` streams, and follows the trade handler. It answers the Open
Interface gateway over gRPC, and writes nothing to the bus: a provider has no way to trade.
"""

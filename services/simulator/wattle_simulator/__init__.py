"""The simulator: background order flow on both markets, from participants of its own.

It reads its setting from the flow stream, the clock from control, and every partition's market and
orders streams. It writes logins and transactions to the commands streams, as a gateway does.
"""

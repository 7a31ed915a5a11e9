"""The FIXT.1.1 session layer: logon, sequence numbers, heartbeats and recovery."""

"""The rules that only ASX 24 has. Books, matching, auctions and baits are those of ASX Trade.

`state.Asx24` is what its partition holds beyond the rest. Start with `requests`.
"""

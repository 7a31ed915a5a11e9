"""What the Open Interface's services share: gateway-oi, marketdata, tradehandler and bsp-proxy.

It joins the venue's records to ASX's structures, and the gateway to the services behind it.
"""

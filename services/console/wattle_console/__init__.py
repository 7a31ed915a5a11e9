"""The web console: a page of static files, and the HTTP server behind it.

It reads the market streams, and only while a browser is watching. It writes nothing and keeps no
secret: whatever is private, or changes the venue, goes to the admin API with the browser's token.
"""

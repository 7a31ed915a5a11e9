"""A private venue for each test, as a pytest plugin or from any program.

`plugin` gives pytest the `venue` fixture, which is a `Venue`: a `wattle up` of its own, with
blocking helpers and clients. Under it, `desk` does the same work in asyncio, for scenarios too.
"""

import lazy_loader

# pytest imports this package for every suite, so the names in __init__.pyi load on first use.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)

"""Generated from proto/wattle/v1 by `make generate`. Do not edit."""

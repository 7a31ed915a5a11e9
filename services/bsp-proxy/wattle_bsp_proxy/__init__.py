"""The broker service provider proxy."""

"""Counterparty behaviour on demand: the operator's rules, and the house that fills by them."""

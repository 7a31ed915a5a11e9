"""The audit trail: writes the operator's actions and denied calls to the audit stream, and reads
them back."""

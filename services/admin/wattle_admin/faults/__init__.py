"""FaultService: it checks what is asked for, writes the faults stream, and waits for receipts."""

"""What Wattle's services and its users share: the bus, reference data, protocols and clients."""

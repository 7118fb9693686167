"""Reading, projecting, splitting and writing, once for all algorithms."""

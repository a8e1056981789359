"""What a life cycle and a kernel make of a front."""

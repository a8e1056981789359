"""Lou Vega (2013): kernels made by animals, and the pulsed invasions that they drive."""

# Each module that yields quantities, with the rough seconds that one of them takes.
EXPERIMENTS = {
    "line_kernels": 0.02,
    "plane_kernel": 0.3,
    "growth": 0.001,
    "invasion": 0.1,
    "speeds": 0.5,
}

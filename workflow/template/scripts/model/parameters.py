"""The parameters of the paper. Each is a key of its section in the config."""

from seedwave.paper import Positive, Section, Several, given, our_measure


class Parameters(Section):
    r: Positive = given(1, "r, the growth rate of a sparse population (eq. 1)")
    diffusivity: Positive = given(1, "D, the diffusivity (eq. 1)")
    rates: Several[Positive] = our_measure(
        (0.5, 1, 2), "values of r that are compared", others=((0.1, 10),)
    )

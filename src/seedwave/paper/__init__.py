"""The equations and parameters of each paper.

An experiment is a module of a paper. Its function `dataset` returns the numbers behind some
figures, and each function under `@quantity` returns one kind of quantity. All take the paper's
parameters, and stochastic ones also take `seed`.
"""

"""The equations and parameters of each paper.

An experiment is a module with two functions of the paper's parameters: `dataset` returns the
numbers behind some figures, and `measures` lists quantities. A stochastic one also takes `seed`.
"""

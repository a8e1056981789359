# What the report says of the paper. A key of its config in double braces is filled in.
title: The wave of advance of advantageous genes
authors: Fisher (1937)
citation: Fisher RA (1937). The wave of advance of advantageous genes. Annals of Eugenics 7, 355–369.
model: A population grows logistically, and spreads by diffusion as a front of constant shape.
equations:
  - id: spread
    source: Eq. 1
    says: The density u diffuses, and grows until it nears 1
    tex: '\dfrac{\partial u}{\partial t} = D \, \dfrac{\partial^2 u}{\partial x^2} + r \, u \, (1 - u)'
symbols:
  u: u is the density at the position x and the time t.
results:
  fig1:
    title: Fig. 1
    equations: spread
    symbols: u
    caption: The front from a step at x = 0, for r = {{ r }} and D = {{ diffusivity }}.

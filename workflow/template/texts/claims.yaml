# What the paper says. Each verdict is computed from a quantity of the model. A control is a near
# miss, at which the claim must fail.
- id: NAME_speed
  source: Eq. 1
  figure: fig1
  statement: The front advances at the speed 2√(rD), which is 2.0.
  central: The speed follows from the growth and the diffusion of a sparse population.
  quantity: speed
  published: 2.0
  tolerance: 0.05  # half a unit of the last printed digit
  control: {name: r = 1.2, set: {r: 1.2}}

- id: NAME_faster_growth
  source: Eq. 1
  statement: A population that grows faster spreads faster.
  quantity: speed.r{r}
  over: {r: rates}
  trend: rises
  no_control: The speed goes as the root of r, whatever the diffusivity.

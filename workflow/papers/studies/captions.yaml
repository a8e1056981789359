results:
  critical_predator:
    paper: doublet2023
    question: Above which predator mobility does the core keep a share of the front?
    title: Critical predator
    equations: spreading_plants spreading_predators descendants_of_the_core
    symbols: t D_p θ λ
    caption: >-
      (a) The core's share at the front of Doublet et al.'s system A2, for mobilities on either side of
      the threshold. (b) The threshold as judged from runs of length {{ critical_predator.durations }}.
      (c, d) The threshold against θ and against the initial tail, from runs of length
      {{ critical_predator.map_duration }}. The line is the least mobility at which predators can
      outgrow the plants ahead of the front. A share that is kept may be minute, and the predators
      themselves die out unless αθ exceeds β₁.
  masting_generations:
    paper: doublet2023
    question: What do masting and fat tails do over many generations?
    title: Masting over generations
    equations: viable_seeds Gaussian_kernel peaked_kernel blunt_kernel exponential_kernel
    symbols: J_t J_f1 J_e R
    caption: >-
      Doublet et al.'s seed model, closed with R = {{ masting_generations.growth }}. (a–d) The front; a
      slope above 1 means that it accelerates. (e–h) The share of the front that descends from plants
      which stood behind it after a share of {{ masting_generations.marked_after }} of the
      {{ masting_generations.generations }} generations. [[The shares, and their order, depend on the density
      that marks the front, here {{ masting_generations.front_level }}.]]
  pinning:
    paper: louvega2013
    question: Where do Lou Vega's fronts stop, and where does the homogenized kernel fail?
    title: Pinning
    equations: next_generation oscillating_kernel homogenized_kernel exact_kernel
    symbols: s ω c c_hom
    caption: >-
      The speed over the second half of {{ pinning.generations }} generations (a), and the error of
      the homogenized kernel's speed (b). The lines, found by bisection, are the least s at which the
      front no longer advances: with the thesis's approximate kernel, which does not conserve seeds at
      small ω, and with the exact kernel of eq. 1.8.
  three_components:
    paper: kazimierski2018
    question: Does the speed of the three-component model ever fall with the delay?
    title: Three components
    equations: carried_seeds limited_fruit ripening seeds_in_the_soil
    symbols: τ c g α r_f
    caption: >-
      Speeds of Kazimierski et al.'s eqs. 1 to 3 from the heterogeneous start, for germination rates
      of {{ three_components.germination_rates }} (a), and the highest speed at each rate (b). Beyond
      the dotted line, seeds cannot replace the fruit that was eaten.

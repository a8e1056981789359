# Each discrepancy belongs to one finding, and the weightiest come first. docs/paper-files.md has the fields.
delay_reversal:
  weight: changes a conclusion
  stated_in: the conclusions of Section 4
  statement: >-
    Where no fruit lies ahead, a plant's front is said to slow down as animals carry seeds for longer. The equations
    behind its figure make it speed up, at all values that we tried. At most of them it does end up slower if the fruit's ripening is
    delayed too. The abstract's conclusion, that animals speed the front, is untouched.
  explanation: >-
    Animals eat fruit, wander, and drop the seeds a time τ later, and the paper reports that a longer τ slows a
    plant's spread into land with no fruit yet. When we solve its eqs. 17 and 18 the speed rises instead, in the
    middle panel from {{ value("speed_heterogeneous.b0.1.tau0") }} at τ = 0 to
    {{ value("speed_heterogeneous.b0.1.tau4") }} at τ = 4, since carried seeds are lost only by being dropped. The authors'
    code may delay the ripening too: the speed then falls to {{ value("speed_delayed_ripening.b0.1.tau4") }}, and it is lower
    at τ = 4 than at 0 in 40 of the 45 combinations of r_f, k_f and b that we tried, though often not at each step between.
    At some settings that reading makes every claim hold that can be judged, but we widened the range of k_f after we knew its
    effect, which favours the paper.
  summary: >-
    Sections 3 and 4 say that a longer delay τ slows a front with no fruit ahead. Eqs. 17 and 18 speed it up
    at all values that we tried, as from {{ value("speed_heterogeneous.b0.1.tau0", 2) }} to {{ value("speed_heterogeneous.b0.1.tau4", 2) }}
    between τ = 0 and 4, since they lose no seeds beyond the fruit. The full eqs. 1 to 3 slowed it only beyond τ = 2, for the one
    b and r_f that we tried. If eq. 17's ripening is delayed too, it is slower at τ = 4 than at 0 in 40 of 45 combinations of parameters,
    though not always steadily. The abstract's conclusion, that animals speed the front, is untouched.
  question: Did the fruit in your simulations ripen from the seeds carried one delay earlier, and with which parameters?
  equations: carried_seeds limited_fruit ripening
  symbols: τ c b
  picture: >-
    The front's speed against the delay τ, both in the model's units. Each panel has one b. The grey arrow shows only the direction that the paper's text
    gives.
expansion_range:
  weight: changes a number
  statement: The expansion for short delays does what the paper says of it only up to moderate delays, as the paper warns.
  summary: >-
    Eq. 11 is said to rise with the delay, to approximate the speed well and to overestimate it slightly. All three hold for
    delays up to 1.5, the last in a long enough run. They fail at our longer delays, where the paper itself warns that
    the expansion loses its validity.
fruit_dip:
  weight: changes a number
  statement: The dip in the fruit is shallow only if the fruit ripens fast or is plentiful.
  summary: >-
    With fruit everywhere, the front is said to carry only a shallow dip in the fruit. The dip is deep at our values,
    and under a tenth if the fruit ripens faster or is more plentiful. The text gives neither value.

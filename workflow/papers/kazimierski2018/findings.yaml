# Each discrepancy belongs to one finding, and the weightiest come first. docs/paper-files.md has the fields.
delay_reversal:
  weight: changes a conclusion
  statement: >-
    Where no fruit lies ahead, a plant's front is said to slow down as animals carry seeds for longer. The printed
    equations make it speed up, at all values that we tried. At some it does slow down if the fruit's ripening is delayed too.
  explanation: >-
    Animals eat fruit, wander, and drop the seeds a time τ later, and the paper reports that a longer τ slows a
    plant's spread into land with no fruit yet. When we solve its eqs. 17 and 18 the speed rises instead, in the
    middle panel from {{ value("speed_heterogeneous.b0.1.tau0") }} at τ = 0 to
    {{ value("speed_heterogeneous.b0.1.tau4") }} at τ = 4, since carried seeds are lost only by being dropped. The authors'
    code may delay the ripening too: with slow ripening, much fruit, a large b and short delays that makes every claim of the
    paper hold, though at most other values the speed does not fall throughout. At ours it falls to
    {{ value("speed_delayed_ripening.b0.1.tau4") }}, but the distance by which the fruit trails the front then grows from
    {{ value("lag.short_delay.delayed_ripening", 2) }} to {{ value("lag.long_delay.delayed_ripening", 2) }} as τ goes from
    {{ scan.short_delay }} to {{ scan.long_delay }}, where the paper says that it hardly changes (its equations give
    {{ value("lag.short_delay", 2) }} to {{ value("lag.long_delay", 2) }}).
  summary: >-
    With no fruit ahead, the front is said to slow down as the delay grows. Eqs. 17 and 18 make it speed up at every
    setting that we tried, for example from {{ value("speed_heterogeneous.b0.1.tau0", 2) }} to
    {{ value("speed_heterogeneous.b0.1.tau4", 2) }} as τ goes from 0 to 4 with b = 0.1. If ripening is delayed too, it falls to
    {{ value("speed_delayed_ripening.b0.1.tau4", 2) }} at our values, though not at most other settings. The fruit's lag,
    which Section 3 calls almost insensitive to τ, then grows from {{ value("lag.short_delay.delayed_ripening", 2) }} to
    {{ value("lag.long_delay.delayed_ripening", 2) }} between τ = {{ scan.short_delay }} and {{ scan.long_delay }}, against
    {{ value("lag.short_delay", 2) }} to {{ value("lag.long_delay", 2) }} as printed. At a setting given below, this reading
    makes every claim hold.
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
    Eq. 11 rises with the delay, is a good approximation and overestimates slightly, as the paper says, for delays up to 1.5. It
    fails at our longer ones, for which the paper itself warns that it loses its validity.
fruit_dip:
  weight: changes a number
  statement: The dip in the fruit is shallow only if the fruit ripens fast or is plentiful.

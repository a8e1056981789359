# Each discrepancy belongs to one finding, and the weightiest come first. docs/paper-files.md has the fields.
short_range:
  weight: changes a number
  statement: >-
    Two remarks on the simulations miss narrowly: that short-range dispersal alone has a negligible effect, and that a
    tropical tree's advantage disappears at high death rates. Each holds with some size of neighbourhood, but none of the three that we tried gives both.
  explanation: >-
    The abstract calls the effect of short-range dispersal alone negligible, and Section 3.2 says that the tropical
    tree's advantage disappears at high death rates. With 12 sites within the short range, as in an earlier program of the
    first author's, that effect is {{ percent("abies_effect.mu0.18") }} of the threshold at μ = 0.18, and the advantage lasts
    a little beyond the paper's last death rate. The first remark holds with 24 sites and the second with 8, but none of
    the three sizes gives both. The first is only over the tenth that we take for "negligible", and the paper's conclusions stand.
  summary: >-
    With 12 sites within the short range, dispersal alone raises the threshold by {{ percent("abies_effect.mu0.18") }} at
    μ = 0.18. Section 3.2 reports that rise, but the abstract calls it negligible, which we read as under a tenth. Shorea's
    advantage disappears only a little beyond the last death rate of Fig. 4. The first remark holds with 24 sites and
    the second with 8. Both misses are narrow, and the conclusions stand.
  question: Which sites lie within a range of 2?
  equations: lattice
  symbols: μ
  picture: >-
    The starting density from which half of the runs persist, over that of the null model, whose ranges are both long.
    Bars are 95 % intervals. By the abstract the fir Abies, with short-range dispersal alone, lies in the grey band. By
    Section 3.2 the tropical tree Shorea, with both ranges short, reaches it at the highest death rates.
barnacle_order:
  weight: observation
  statement: Whether barnacles or the tropical tree persist from the lower density depends on how larvae settle.
  explanation: >-
    The paper reports that barnacles persist from a lower starting density than any other species, and gives their
    rule of settlement in one sentence, which we can read in three ways. By the paper's own search, in steps of 0.01,
    they and the tropical tree Shorea are level at most death rates. The density from which half of the runs persist
    is a finer measure, but is ours. By that one the order follows the rule of settlement, which only the authors can
    tell.
  summary: >-
    By the paper's own search, barnacles and Shorea are level at most death rates. By our finer measure their order
    changes with the death rate and with the rule of settlement, and at middling rates Shorea can be the lower.
  question: How exactly did a larva choose its site?
  equations: lattice
  symbols: μ
  picture: >-
    The starting density from which half of the runs persist, against the death rate, with 95 % intervals. A
    larva takes any vacant site with an adult among its four neighbours, or among its eight; or it first picks
    an adult, and then a vacant site beside that. The paper's order puts barnacles in the grey region.

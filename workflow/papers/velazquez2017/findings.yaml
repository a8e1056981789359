# Each discrepancy belongs to one finding, and the weightiest come first. docs/paper-files.md has the fields.
barnacle_order:
  weight: observation
  statement: Whether barnacles or the tropical tree persist from the lower density depends on how larvae settle.
  explanation: >-
    The paper reports that barnacles persist from a lower starting density than any other species, and gives their
    rule of settlement in one sentence, which leaves open whether a site has four neighbours or eight. By the paper's own search, in steps of 0.01,
    our barnacles and the tropical tree Shorea are level at most death rates. The density from which half of the runs persist
    is a steadier measure, but is ours. By that one the order follows the rule, and favours barnacles most in a
    variant of ours, in which a larva first picks an adult.
  summary: >-
    At high death rates, barnacles need a higher density than Shorea if a cell has eight adjacent ones. With four they need a lower one
    at the highest rate.
  question: Which was meant?
  equations: lattice
  symbols: μ
  picture: >-
    The starting density from which half of the runs persist, against the death rate, with 95 % intervals. A
    larva takes any vacant site with an adult among its four neighbours, or among its eight; or it first picks
    an adult, and then a vacant site beside that. The paper's order puts barnacles in the grey region.

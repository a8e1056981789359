# Each discrepancy belongs to one finding, and the weightiest come first. docs/paper-files.md has the fields.
barnacle_order:
  weight: observation
  statement: Whether barnacles or the tropical tree persist from the lower density depends on how larvae settle.
  explanation: >-
    The paper reports that barnacles persist from a lower starting density than any other species, and gives their
    rule of settlement in one sentence, which we can read in three ways. By the paper's own search, in steps of 0.01,
    our barnacles and the tropical tree Shorea are level at most death rates. The density from which half of the runs persist
    is a finer measure, but is ours. By that one the order follows the rule of settlement, which only the authors can
    tell.
  summary: >-
    We can read the larvae's rule of settlement in three ways. At high death rates, barnacles persist from a lower
    density than Shorea if a larva first picks an adult. They need a higher one if it takes any site with an adult among
    its eight neighbours.
  question: How exactly did a larva choose its site?
  equations: lattice
  symbols: μ
  picture: >-
    The starting density from which half of the runs persist, against the death rate, with 95 % intervals. A
    larva takes any vacant site with an adult among its four neighbours, or among its eight; or it first picks
    an adult, and then a vacant site beside that. The paper's order puts barnacles in the grey region.

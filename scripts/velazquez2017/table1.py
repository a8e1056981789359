"""Table 1: the traits of the three species, from the sources that the paper cites."""

import pandas as pd

from seedwave.paper import save_table

traits = pd.DataFrame(
    [
        ("Abies alba", "unlimited", "31 m", "Cremer et al. (2012)"),
        ("Shorea curtisii", "71 m", "80 m", "Tamari and Jacalne (1984); Tani et al. (2012)"),
        ("Semibalanus balanoides", "2.5 cm", "unlimited", "Kent et al. (2003)"),
    ],
    columns=["Species", "Mating range", "Dispersal range", "Source"],
)
save_table(traits)

# The public API, as editors and type checkers see it. __init__.py imports each name on first use.

from seedwave.checks import AccuracyWarning as AccuracyWarning
from seedwave.config.loading import load_config as load_config
from seedwave.errors import ConfigError as ConfigError
from seedwave.kernels.family_kernel import line_kernel as line_kernel
from seedwave.kernels.kernel import Kernel as Kernel
from seedwave.kernels.kernel import exponential_power_kernel as exponential_power_kernel
from seedwave.lookup import compute_quantity as compute_quantity
from seedwave.models.landscapes import chequered_landscape as chequered_landscape
from seedwave.models.landscapes import line_landscape as line_landscape
from seedwave.models.landscapes import ring_landscape as ring_landscape
from seedwave.models.seed_origins import seed_origins as seed_origins
from seedwave.models.viable_seeds import viable_seeds_per_plant as viable_seeds_per_plant
from seedwave.quantity import NoAnswer as NoAnswer
from seedwave.quantity import Quantity as Quantity
from seedwave.solvers.delay import solve_delay as solve_delay
from seedwave.solvers.delay_cells import Field as Field
from seedwave.solvers.dispersal import diffusive_dispersal as diffusive_dispersal
from seedwave.solvers.dispersal import exponential_dispersal as exponential_dispersal
from seedwave.solvers.dispersal import kernel_dispersal as kernel_dispersal
from seedwave.solvers.front_speeds import front_speed as front_speed
from seedwave.solvers.fronts import front_position as front_position
from seedwave.solvers.integrodifference import solve_integrodifference as solve_integrodifference
from seedwave.solvers.kernel_equation import solve_kernel_equation as solve_kernel_equation
from seedwave.solvers.lattice import Lattice as Lattice
from seedwave.solvers.lattice import simulate_lattice as simulate_lattice
from seedwave.solvers.meaning import per_cell as per_cell
from seedwave.solvers.meaning import whole_grid as whole_grid
from seedwave.solvers.reaction_diffusion import Species as Species
from seedwave.solvers.reaction_diffusion import solve_reaction_diffusion as solve_reaction_diffusion
from seedwave.solvers.spread import Spread as Spread
from seedwave.solvers.spread import simulate_spread as simulate_spread
from seedwave.solvers.tails import linear_spreading_speed as linear_spreading_speed
from seedwave.species.api import fit_kernels as fit_kernels
from seedwave.species.api import forecast_spread as forecast_spread

__version__: str

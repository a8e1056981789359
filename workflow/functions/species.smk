# Gives the rules of rules/species.smk their inputs and params, and announces the forecasts.

SPECIES_NAMES = "|".join(map(re.escape, CONFIG.species)) or "(?!)"  # the last matches nothing


def measured_settings(wildcards):
    """The user's table of distances is read with the config, so an edit is a new setting."""
    return CONFIG.species[wildcards.species].measured._asdict()


def distances_of(wildcards):
    has_table = CONFIG.species[wildcards.species].distances
    return [f"results/species/data/{wildcards.species}/distances.nc"] if has_table else []


def kernel_fit_files(wildcards):
    families = CONFIG.species[wildcards.species].families
    return [f"results/species/data/{wildcards.species}/{family}.nc" for family in families]


def family_settings(wildcards):
    plant = CONFIG.species[wildcards.species]
    return plant.model_dump(exclude={"distances", "measured", "unit"}) | {"seed": CONFIG.seed}


def family_cost(wildcards):
    resamples = CONFIG.species[wildcards.species].resamples
    return costs.Cost(seconds=20 + 0.03 * resamples, megabytes=400)


def label_settings(wildcards):
    plant = CONFIG.species[wildcards.species]
    where = plant.distances.where if plant.distances else {}
    return {"species": wildcards.species, "unit": plant.unit, "where": where}


def species_results(wildcards):
    suffixes = "nc", "csv", "pdf", "png", "html"
    return [f"results/species/{name}.{suffix}" for name in CONFIG.species for suffix in suffixes]


def announce_species():
    if "species" not in requested_targets():
        return
    if not CONFIG.species:
        print("\nNo species is configured. Add one under `species:`, or give its --configfile.")
    for name, plant in CONFIG.species.items():
        print(f"\n{name}: {plant.measured.summary() if plant.measured else 'the kernel is given.'}")
        for doubt in plant.measured.doubts if plant.measured else ():
            print(f"Check: {doubt}")
        print(f"The forecast is {os.path.abspath(f'results/species/{name}.html')}")

# Gives the rules of rules/species.smk their inputs and params, and announces the forecasts.

from seedwave.species.settings import Life

SPECIES_NAMES = "|".join(map(re.escape, CONFIG.species)) or "(?!)"  # the last matches nothing
STAGED_SPECIES = [name for name, plant in CONFIG.species.items() if plant.stages]


def measured_settings(wildcards):
    """The user's tables are read with the config, so an edit to one is a new setting."""
    plant = CONFIG.species[wildcards.species]
    recorded = (
        plant.distances.model_dump(include={"rounded_to", "searched"}) if plant.distances else {}
    )
    return {"measured": plant.measured._asdict(), "recorded": recorded}


def stages_settings(wildcards):
    return CONFIG.species[wildcards.species].matrices._asdict()


def species_tables(wildcards):
    plant = CONFIG.species[wildcards.species]
    needed = {"distances": plant.distances or plant.traps, "stages": plant.stages}
    return [
        f"results/species/data/{wildcards.species}/{name}.nc" for name in needed if needed[name]
    ]


def kernel_fit_files(wildcards):
    plant = CONFIG.species[wildcards.species]
    lacks_empirical = plant.measured and not plant.measured.has_empirical_kernel
    families = [
        each for each in plant.forecast_families if each != "empirical" or not lacks_empirical
    ]
    return [f"results/species/data/{wildcards.species}/{family}.nc" for family in families]


def family_settings(wildcards):
    keys = {*Life.model_fields, "space", "kernel", "individuals", "resamples"}
    return CONFIG.species[wildcards.species].model_dump(include=keys) | {"seed": CONFIG.seed}


def family_cost(wildcards):
    plant = CONFIG.species[wildcards.species]
    per_resample = 0.3 if plant.uncertain else 0.1
    seconds = 20 + per_resample * plant.resamples + (90 if plant.individuals else 0)
    return costs.Cost(seconds, megabytes=1500 if plant.individuals else 400)


def label_settings(wildcards):
    plant = CONFIG.species[wildcards.species]
    source = plant.distances or plant.traps
    summary = plant.observed and plant.observed.model_dump(include={"speed", "standard_error"})
    return {
        "species": wildcards.species,
        "unit": plant.unit,
        "where": source.where if source else {},
        "observed": plant.censuses or summary,
    }


def species_results(wildcards):
    suffixes = "nc", "csv", "pdf", "png", "html"
    files = [f"results/species/{name}.{suffix}" for name in CONFIG.species for suffix in suffixes]
    return files + [f"results/species/{name}_elasticities.csv" for name in STAGED_SPECIES]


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

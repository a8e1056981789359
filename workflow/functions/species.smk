# Gives the rules of rules/species.smk their inputs and params, and announces the forecasts.

from seedwave.species.settings import with_files

SPECIES_NAMES = "|".join(map(re.escape, CONFIG.species)) or "(?!)"  # the last matches nothing
STAGED_SPECIES = [name for name, plant in CONFIG.species.items() if plant.stages]


def tables_of(plant):
    return list(dict.fromkeys(plant.files.values()))


def species_tables(wildcards):
    """The user's tables. Their dates do not count, since a job's record has their checksums."""
    return [ancient(literal_path(file)) for file in tables_of(CONFIG.species[wildcards.species])]


def kernel_fit_files(wildcards):
    question = CONFIG.species[wildcards.species].question
    families = [] if question.is_quick else question.families
    return [f"results/species/data/{wildcards.species}/{family}.nc" for family in families]


def plant_settings(wildcards, left_out=()):
    """A table is given by its place among the inputs, so that the settings hold no path."""
    plant = CONFIG.species[wildcards.species]
    tree = plant.model_dump(exclude={"question", *left_out})
    places = {file: str(place) for place, file in enumerate(tables_of(plant))}
    return {"plant": with_files(tree, lambda _, file: places[file]), "seed": CONFIG.seed}


def family_settings(wildcards):
    return plant_settings(wildcards, ("families", "observed", "unit"))


def family_cost(wildcards):
    plant = CONFIG.species[wildcards.species]
    per_resample = 0.3 if plant.question.life.log_sds else 0.1
    # Whole plants may be run again with the other crowding, without gaps, and in the mean year.
    sets_of_runs = 3 + plant.question.life.varies if plant.individuals else 0
    seconds = 20 + per_resample * plant.resamples + 90 * sets_of_runs
    for_tables = 20e-6 * sum(map(os.path.getsize, tables_of(plant)))
    return costs.Cost(seconds, megabytes=(1500 if plant.individuals else 400) + for_tables)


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
        print(f"\n{name}: {plant.question.source}")
        for note in plant.question.notes:
            print(f"Check: {note.text}")
        print(f"The forecast is {os.path.abspath(f'results/species/{name}.html')}")

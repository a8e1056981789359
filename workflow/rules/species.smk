# Forecasts for the user's own species. Each family of kernels is a job.


wildcard_constraints:
    species=SPECIES_NAMES,


use rule light as species_distances with:
    output:
        "results/species/data/{species}/distances.nc",
    log:
        "logs/species/{species}/distances.log",
    localrule: True
    params:
        **script("species/distances.py", measured_settings),


use rule heavy as species_family with:
    input:
        distances_of,
    output:
        "results/species/data/{species}/{family,(?!distances)[a-z_2]+}.nc",
    log:
        "logs/species/{species}/{family}.log",
    params:
        **script("species/family.py", family_settings),


use rule light as species_data with:
    input:
        distances_of,
        families_of,
    output:
        "results/species/{species}.nc",
        "results/species/{species}.csv",
    log:
        "logs/species/{species}/data.log",
    localrule: True
    params:
        **script("species/gather.py", label_settings),


use rule light as species_plot with:
    input:
        "results/species/{species}.nc",
    output:
        "results/species/{species}.pdf",
        "results/species/{species}.png",
    log:
        "logs/species/{species}/plot.log",
    localrule: True
    params:
        **script("species/plot.py"),


use rule light as species_page with:
    input:
        data="results/species/{species}.nc",
        picture="results/species/{species}.png",
    output:
        "results/species/{species}.html",
    log:
        "logs/species/{species}/page.log",
    localrule: True
    params:
        **script(
            "species/page.py",
            reads=["report/species/page.html", "report/picture.html", "report/report.css"],
        ),


rule species:
    input:
        species_results,

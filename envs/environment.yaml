# The environment of the jobs under --software-deployment-method conda. These are conda-forge's
# versions, and some are older than the lock's. The library itself comes from the checkout.
channels:
  - conda-forge
dependencies:
  - python=3.11
  - beautifulsoup4=4.15.0
  - jinja2=3.1.6
  - llvmlite=0.50.0
  - markupsafe=3.0.4
  - matplotlib-base=3.11.2
  - netcdf4=1.7.4
  - numba=0.68.0
  - numpy=2.4.6
  - openpyxl=3.1.5
  - pandas=3.0.6
  - pillow=12.3.0
  - pydantic=2.14.1
  - pyyaml=6.0.3
  - scipy=1.17.1
  - xarray=2026.9.0

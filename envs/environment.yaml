# The environment of the jobs under --software-deployment-method conda: the lock's versions for
# Python 3.11. The library itself comes from the checkout.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.11
  - jinja2=3.1.6
  - matplotlib-base=3.11.2
  - netcdf4=1.7.6
  - numba=0.68.1
  - numpy=2.4.6
  - pandas=3.1.2
  - pillow=13.0.0
  - pydantic=2.14.4
  - pyyaml=6.0.5
  - scipy=1.17.1
  - xarray=2026.9.0

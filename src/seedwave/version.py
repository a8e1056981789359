"""The package's version, and that of its NetCDF format."""

VERSION = "1.1.0"
FORMAT_VERSION = 1

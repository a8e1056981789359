"""The package's version, and that of its NetCDF format."""

VERSION = "1.2.0"
FORMAT_VERSION = 1

"""What a job's script is given, and what it leaves: NetCDF files, figures, tables and a record."""

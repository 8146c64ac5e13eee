# No climb in this table can be read, so only an overlay lets a run look one up. 20 is a trial value, from no source.
table: transport.early_ramps
rows:
  - {vehicle: car, pollutant: CO, run_up: 20}

# An oil from a table. Its viscosity changes so much that the pipe is solved step by step.
name: Oil cooler
geometry: pipe
fluid_table: oil.csv
fluid_temperature: 110 degC
mass_flow: 150 kg/h
diameter: 10 mm
length: 20 m
surface_temperature: 30 degC
flow_direction: horizontal
method: march

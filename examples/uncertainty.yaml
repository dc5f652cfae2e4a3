# How well is the heat loss of this pipe known, and what is worth measuring better?
# Each ± is one standard deviation.
#   convect solve examples/uncertainty.yaml
#   convect solve examples/uncertainty.yaml --samples 10000
name: Pipe in a wind, with uncertainty
geometry: cylinder
fluid: air
fluid_temperature: 20 ± 0.5 degC
velocity: 10 m/s ± 5%
diameter: 50 ± 0.2 mm
length: 2 m
surface_temperature: 80 ± 2 degC

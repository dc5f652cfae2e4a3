# What does one face of a panel radiator give to a still room? Radiation carries over half of it.
#   convect compare examples/natural-plate.yaml
name: Panel radiator
geometry: plate
orientation: vertical
fluid: air
fluid_temperature: 20 degC
velocity: 0
length: 0.6 m
width: 1 m
surface_temperature: 70 degC
emissivity: 0.9

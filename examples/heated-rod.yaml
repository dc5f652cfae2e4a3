# A heater rod in a cross wind.
#   convect sweep examples/heated-rod.yaml --vary "velocity=2..20 m/s" --points 7
#   convect compare examples/heated-rod.yaml
name: Heated rod
geometry: cylinder
fluid: air
fluid_temperature: 25 degC
velocity: 10 m/s
diameter: 12 mm
length: 100 mm
heat_rate: 30 W

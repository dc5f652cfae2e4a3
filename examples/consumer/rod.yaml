# Needs this project's plug-in, for the correlation and the backend:
#   ../../convect solve rod.yaml --plugins target/consumer-1.jar
name: heated rod
geometry: cylinder
fluid: air
fluid_temperature: 26.2 degC
velocity: 10 m/s
diameter: 12.7 mm
length: 94 mm
heat_rate: 39 W
correlation: fand

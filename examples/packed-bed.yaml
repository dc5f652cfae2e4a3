# Warm air starts to charge a bed of pebbles.
name: Pebble store
geometry: packed-bed
fluid: air
fluid_temperature: 45 degC
volume_flow: 1800 m3/h
diameter: 40 mm
porosity: 0.38
length: 0.4 m
flow_area: 0.8 m2
surface_temperature: 20 degC

# Brine runs in the jacket of a double pipe, around a tube in which steam condenses.
name: Steam-heated annulus
geometry: annulus
fluid: ethylene-glycol 30%
fluid_temperature: 25 degC
volume_flow: 90 L/min
inner_diameter: 25 mm
outer_diameter: 45 mm
length: 4 m
heated: inner
surface_temperature: 85 degC

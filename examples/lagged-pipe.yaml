# How much insulation keeps the jacket of a hot-air pipe safe to touch, in a still room?
# The jacket is hottest at the inlet, so the target is the hottest place and not the mean.
name: Lagged hot-air pipe
geometry: pipe
fluid: air
fluid_temperature: 400 degC
mass_flow: 0.1 kg/s
diameter: 100 mm
length: 30 m
insulation_conductivity: 0.07 W/mK
ambient_fluid: air
ambient_temperature: 25 degC
outer_emissivity: 0.2
method: march
find: insulation_thickness
target: hottest_outer_surface_temperature = 60 degC

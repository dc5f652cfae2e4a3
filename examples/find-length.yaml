# How long must this solar collector tube be to deliver water at 80 °C?
# The flow is so slow that buoyancy stirs it, and flow_direction makes that count: the hottest wall
# is near 85 °C, not 117 °C. The two warnings that remain are here to show the limits of that model.
#   convect solve examples/find-length.yaml
#   convect sweep examples/find-length.yaml --vary "target=40..90 degC" --points 6
name: Solar collector tube
geometry: pipe
fluid: water
pressure: 3 bar
fluid_temperature: 20 degC
mass_flow: 36 kg/h
diameter: 60 mm
heat_flux: 2 kW/m2
flow_direction: horizontal
method: march
find: length
target: outlet_temperature = 80 degC

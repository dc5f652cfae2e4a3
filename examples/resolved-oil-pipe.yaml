# Oil thickens at a cold wall, which correlations follow poorly, so the laminar equations are solved.
# They leave gravity out, and the flow is fast enough for that.
#   convect solve examples/resolved-oil-pipe.yaml --plot field.png
#   convect compare examples/resolved-oil-pipe.yaml
name: Oil tube, by the laminar equations
geometry: pipe
method: resolve
fluid: engine-oil
fluid_temperature: 100 degC
pressure: 5 barg
velocity: 3 m/s
diameter: 4 mm
length: 1 m
surface_temperature: 30 degC
position: 0.5 m

name: Oil cooled in a laminar pipe, by the equations themselves
geometry: pipe
method: resolve
fluid: engine-oil
fluid_temperature: 100 degC
velocity: 0.5 m/s
diameter: 10 mm
length: 2 m
surface_temperature: 30 degC
position: 0.5 m

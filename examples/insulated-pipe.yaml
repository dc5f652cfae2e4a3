# What does a lagged hot-water main lose in a winter wind?
name: Lagged main
geometry: pipe
fluid: water
pressure: 3 barg
fluid_temperature: 90 degC
volume_flow: 2.5 m3/h
pipe_size: 2 in sch 40
length: 120 m
roughness: 0.045 mm
wall_material: carbon-steel
insulation_thickness: 40 mm
insulation_material: mineral-wool
ambient_fluid: air
ambient_temperature: -10 degC
ambient_velocity: 20 km/h

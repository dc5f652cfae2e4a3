# Hot water in the inner tube heats cold water in the annulus, in counterflow.
name: Double pipe
geometry: annulus
fluid: water
fluid_temperature: 15 degC
mass_flow: 0.5 kg/s
inner_diameter: 20 mm
outer_diameter: 32 mm
length: 12 m
wall_thickness: 1 mm
wall_material: stainless-steel
tube_fluid: water
tube_fluid_temperature: 80 degC
tube_mass_flow: 0.25 kg/s
tube_fouling: 1e-4 m2K/W

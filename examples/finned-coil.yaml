# Hot water heats air in a coil of copper tubes and aluminium plate fins.
name: Heating coil
geometry: tube-bank
fluid: air
fluid_temperature: 10 degC
velocity: 2.5 m/s
diameter: 10 mm
length: 0.8 m
arrangement: staggered
transverse_pitch: 25.4 mm
longitudinal_pitch: 22 mm
rows: 4
tubes_per_row: 16
fin_shape: plate
fin_thickness: 0.12 mm
fin_pitch: 2 mm
fin_material: aluminium
wall_thickness: 0.4 mm
wall_material: copper
tube_fluid: water
tube_fluid_temperature: 70 degC
tube_pressure: 3 bar
tube_mass_flow: 0.6 kg/s
tube_passes: 4

name: Stainless bar cooled in air, with conduction inside
geometry: cylinder
method: conduction
fluid: air
fluid_temperature: 20 degC
velocity: 20 m/s
diameter: 150 mm
initial_temperature: 850 degC
emissivity: 0.8
solid_density: 7900 kg/m3
solid_specific_heat: 477 J/kgK
solid_conductivity: 14.9 W/mK
final_centre_temperature: 400 degC

# How long until the centre of a thick bar has cooled? Its surface cools first, so conduction is solved.
# A named solid has its properties at room temperature, so the numbers beside it give them hot.
#   convect solve examples/conduction-bar.yaml --plot bar.png
name: Thick bar cooled in air
geometry: cylinder
method: conduction
fluid: air
fluid_temperature: 20 degC
velocity: 20 m/s
diameter: 150 mm
initial_temperature: 850 degC
emissivity: 0.8
solid: stainless-steel
solid_specific_heat: 590 J/kgK
solid_conductivity: 23 W/mK
final_centre_temperature: 400 degC

# A fan drives air through an extruded heat sink. With velocity: 0 it stands in still air.
name: Fan-cooled heat sink
geometry: heat-sink
fluid: air
fluid_temperature: 25 degC
velocity: 3 m/s
length: 100 mm
width: 58 mm
fin_count: 20
fin_height: 30 mm
fin_thickness: 1 mm
fin_material: aluminium-6063
base_thickness: 5 mm
heat_rate: 100 W

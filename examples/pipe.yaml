# Water in an electrically heated pipe. The outlet is at 65 degC, yet the wall is above boiling.
# It is here to show warnings. To see them go, add --pressure "3 bar" --method march.
name: Water heater
geometry: pipe
fluid: water
fluid_temperature: 15 degC
mass_flow: 0.165 kg/s
diameter: 30 mm
length: 5 m
heat_rate: 34.5 kW

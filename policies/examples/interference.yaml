# 固定監測站測得非法發射。 An illegal emission measured at a fixed monitoring station.
interferer: illegal
perceptible: false
measurable: false
broadcast_readings:
  - {location: 臺北車站, channel: co, field_strength: 40 dBuV/m}
monitoring_readings:
  - {frequency: 98.5 MHz, field_strength: 83 dBuV/m}

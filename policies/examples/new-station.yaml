# 遷移後的調頻電臺在固定監測站測得過強。 A relocated FM station is too strong at a monitoring station.
monitoring_readings:
  - {frequency: 98.5 MHz, field_strength: 83 dBuV/m}
improvement_plan: pending

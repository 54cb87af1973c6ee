# 車用無線電對講機，測得二次與三次諧波。位準可用 dBm、瓦特或 dBc（低於載波者寫負數）。
# A vehicle radio, with its second and third harmonics. A level is in dBm, watts or dBc (negative below the carrier).
frequency: 450 MHz
station: land_mobile
emission: F3E
power: 25 W
spurs:
  - {frequency: 900 MHz, level: -20 dBm}
  - {frequency: 1350 MHz, level: -65 dBc}

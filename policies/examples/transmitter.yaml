# 船舶的特高頻無線電話，工作於第 16 頻道。 A ship's VHF radiotelephone on channel 16.
frequency: 156.8 MHz
station: ship
emission: 16K0G3EJN
power: 25 W
channel_spacing: 25 kHz
assigned_frequency: 156.8 MHz
assigned_power: 25 W
measured_frequency: 156.8006 MHz
spurs:
  - {frequency: 313.6 MHz, level: -24 dBm}
  - {frequency: 470.4 MHz, level: -72 dBc}

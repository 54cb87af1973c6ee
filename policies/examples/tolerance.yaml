# 手提式無線電對講機。 A handheld two-way radio.
frequency: 450 MHz
station: land_mobile
power: 5 W
channel_spacing: 25 kHz
handheld: true
measured_frequency: 450.004 MHz

# 調頻商用電話。 FM commercial telephony.
emission_kind: fm_telephony
max_modulation_frequency: 3 kHz
peak_deviation: 5 kHz
k_factor: 1

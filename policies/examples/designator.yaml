# 調頻商用電話。 FM commercial telephony.
emission: 16K0F3EJN

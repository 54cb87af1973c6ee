# 民國112年台灣大哥大合併台灣之星後，1 GHz 以下與 3.5 GHz 頻段的持有情形。
# What Taiwan Mobile held below 1 GHz and in the 3.5 GHz band on merging with T Star in 2023.
holdings:
  - {range: 728-748 MHz, via: auction}
  - {range: 783-803 MHz, via: auction}
  - {range: 885-895 MHz, via: reassignment}
  - {range: 930-940 MHz, via: reassignment}
  - {range: 3300-3340 MHz, via: reassignment}
  - {range: 3510-3570 MHz, via: auction}
released:
  - 703-748 MHz
  - 758-803 MHz
  - 885-915 MHz
  - 930-960 MHz
  - 1710-1775 MHz
  - 1805-1870 MHz
  - 1920-1980 MHz
  - 2110-2170 MHz
  - 2500-2690 MHz
  - 3300-3570 MHz
  - 27900-29500 MHz

# 因頻率改配而遷移並重購設備。 Equipment is moved and replaced after a reassignment.
relocation_cost: 1200000 TWD
repurchase_cost: 8500000 TWD
other_direct_losses:
  - {description: 站臺租約提前終止之違約金, amount: 300000 TWD, evidence: 租約及付款收據}

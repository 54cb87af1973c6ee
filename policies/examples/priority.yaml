# 平時，軍方救災通信與民航通信互相干擾。 Outside mobilisation, military disaster relief and civil aviation interfere.
mobilization: false
first_party: {military: true, mission: disaster_relief}
second_party: {military: false, mission: flight_safety}

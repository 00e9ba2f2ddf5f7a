figures:
  turbine-efficiency: {value: 0.37, unit: MWh el/MWh th, section: "Anlage 7 Nr. 1"}
  heating-value-factor: {value: 0.903, unit: ratio, section: "Anlage 7 Nr. 1"}
  emission-factor: {value: 0.2016, unit: t/MWh th, section: "Anlage 7 Nr. 1"}
  other-costs: {value: 50, unit: EUR/MWh, section: "Anlage 7 Nr. 1"}
  activation-margin: {value: 150, unit: EUR/MWh, section: "§ 68(2)"}
  gas-quote-lag: {value: 1, unit: days, section: "Anlage 7 Nr. 1"}
  co2-quote-lag: {value: 2, unit: days, section: "Anlage 7 Nr. 1"}
  # A reading: the text does not say what happens without a quote.
  quote-stand-in: {value: 7, unit: days, section: "Anlage 7 Nr. 1"}
  # The draft has this time for the strike price, from which the activation price follows.
  activation-price-by: {value: "10:00", unit: time on the day before, section: "§ 81(3)"}
  high-prices-by: {value: "14:00", unit: time on the day before, section: "§ 68(4)"}
  exemptions-by: {value: "10:00", unit: time on the day after, section: "§ 68(4)"}
  intraday-reference: {value: day-ahead-price, unit: strategy, section: "§ 68(3)"}
  intraday-method-notice: {value: 2, unit: months, section: "§ 68(3)"}
  least-high-price-margin: {value: 100, unit: EUR/MWh, section: "§ 68(3)"}
  least-rest-margin: {value: 100, unit: EUR/MWh, section: "Anlage 6 Nr. 3.3"}
sections:
  base-price: "Anlage 7 Nr. 2"
  high-price-quarter-hour: "§ 68(2)"

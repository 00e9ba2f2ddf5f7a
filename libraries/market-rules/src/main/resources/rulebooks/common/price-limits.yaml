# Past these, a price or quote is more likely a slip than true. They are no part of the law and change no result: a
# value beyond them gets a warning, and on the platform waits for a TSO's review.
figures:
  day-ahead-lowest:
    value: -600
    unit: EUR/MWh
    section: the day-ahead coupling's harmonised minimum of -500 (Art. 41 of Regulation (EU) 2015/1222), less its next step
  day-ahead-highest:
    value: 5000
    unit: EUR/MWh
    section: the day-ahead coupling's harmonised maximum of 4,000 (Art. 41 of Regulation (EU) 2015/1222), raised as announced in 2022
  intraday-lowest:
    value: -9999
    unit: EUR/MWh
    section: the intraday coupling's harmonised minimum (Art. 54 of Regulation (EU) 2015/1222)
  intraday-highest:
    value: 9999
    unit: EUR/MWh
    section: the intraday coupling's harmonised maximum (Art. 54 of Regulation (EU) 2015/1222)
  gas-lowest: {value: 1, unit: EUR/MWh, section: "our margin below the quotes of 2022 to 2025, whose lowest was 23"}
  gas-highest: {value: 500, unit: EUR/MWh, section: "our margin above the quotes of 2022 to 2025, whose highest was 314"}
  co2-lowest: {value: 1, unit: EUR/t, section: "our margin below the quotes of 2022 to 2025, whose lowest was 51"}
  co2-highest: {value: 500, unit: EUR/t, section: "our margin above the quotes of 2022 to 2025, whose highest was 97"}
  quote-jump: {value: 5, unit: times the neighbouring quote, section: "our margin; the largest jump of 2022 to 2025 was 1.7 times"}
  quote-neighbourhood: {value: 7, unit: days, section: "as long as a quote can stand in"}

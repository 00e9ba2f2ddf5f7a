figures:
  first-delivery-year: {value: 2031, unit: year, section: "§ 2 Nr. 9"}

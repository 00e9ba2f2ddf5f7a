# Momentanreserve, which is the same under every rulebook of the capacity market.
#
# The reference is the TSOs' workshop "Abrechnung und Datenaustausch" of 24 November 2025, by the title of its slide. The
# fixed prices are not here: each TSO enters those of its zone, and a case states its own.
figures:
  basic-minimum-availability: {value: 0.30, unit: share, section: "ÜNB, Berechnung der Vergütung"}
  basic-full-availability: {value: 0.90, unit: share, section: "ÜNB, Berechnung der Vergütung"}
  premium-minimum-availability: {value: 0.90, unit: share, section: "ÜNB, Berechnung der Vergütung"}
  premium-full-availability: {value: 1.00, unit: share, section: "ÜNB, Berechnung der Vergütung"}
  file-deadline: {value: 15, unit: working days, section: "ÜNB, Monatliche Bereitstellung"}
  vat: {value: 19, unit: "%", section: "§ 12(1) UStG"}

  # The TSOs' text leaves these open.
  short-period: {value: by-days, unit: method, section: reading}
  longest-term: {value: 10, unit: years, section: reading}
  answer-deadline: {value: 10, unit: working days, section: reading}
  minute-values-tolerance: {value: 0.01, unit: share, section: reading}
  payment-term: {value: 30, unit: d, section: reading}
sections:
  availability: "ÜNB, Berechnung Verfügbarkeit"
  remuneration: "ÜNB, Berechnung der Vergütung"
  settlement-period: "ÜNB, Abrechnungszeitraum"
  fixed-prices: "ÜNB, Festpreise"
  offer: "ÜNB, Rahmenvertragsabschluss und Angebotsabgabe"
  file-format: "ÜNB, Format und Inhalt der Verfügbarkeitszeitreihe"
  quality-check: "ÜNB, Qualitätsprüfung"

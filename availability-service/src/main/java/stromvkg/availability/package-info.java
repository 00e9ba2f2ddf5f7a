/** The availability service: prices, meter data, outages, monthly quantities and function tests (§§ 65 to 72). */
package stromvkg.availability;

/** § 66 and Anlage 7: base prices, activation prices and high-price quarter-hours. */
package stromvkg.rules.prices;

/** § 66(4): the daily cycle of quotes, activation price, day-ahead prices and high-price quarter-hours. */
package stromvkg.availability.price;

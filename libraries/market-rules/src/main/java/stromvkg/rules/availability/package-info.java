/**
 * §§ 65 to 72 and Anlage 6: what a bid had to deliver in the high-price quarter-hours, what it did deliver, and what it
 * proved in the function test. {@link stromvkg.rules.availability.Availability} is the way in.
 */
package stromvkg.rules.availability;

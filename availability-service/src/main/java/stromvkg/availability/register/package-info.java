/** What the other services have said of plants, rounds and awards, and so who takes part in which year. */
package stromvkg.availability.register;

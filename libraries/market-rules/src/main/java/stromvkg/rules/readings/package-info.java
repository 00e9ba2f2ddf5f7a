/** The contested readings of the law, which a market chooses, and how its choice changes over time. */
package stromvkg.rules.readings;

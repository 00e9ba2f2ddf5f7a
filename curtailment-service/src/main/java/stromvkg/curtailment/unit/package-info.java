/** Chapter 5 and 6.2.2: the participants' units, their registration, bids, charges and unavailabilities. */
package stromvkg.curtailment.unit;

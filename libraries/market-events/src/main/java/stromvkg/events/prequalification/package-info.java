/** What the prequalification service tells the others: bidders, plants, prequalifications and their completion. */
package stromvkg.events.prequalification;

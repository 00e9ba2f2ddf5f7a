/** What the settlement service tells the others: claims that are overdue or paid, and terms that are settled. */
package stromvkg.events.settlement;

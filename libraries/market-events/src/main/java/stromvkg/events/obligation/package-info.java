/** What the register of obligations in the auction service tells the others. */
package stromvkg.events.obligation;

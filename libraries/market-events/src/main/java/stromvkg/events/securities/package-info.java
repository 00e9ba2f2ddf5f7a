/** What the securities service tells the others. */
package stromvkg.events.securities;

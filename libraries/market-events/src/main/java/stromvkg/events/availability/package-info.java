/** What the availability service tells the others. A later version of anything replaces the earlier one. */
package stromvkg.events.availability;

/** The market's choice among the contested readings, which every service follows. */
package stromvkg.events.readings;

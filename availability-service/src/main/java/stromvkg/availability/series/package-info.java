/** Quarter-hour series in versions: one blob for each kind, subject, month and version, with its hash in an event. */
package stromvkg.availability.series;

/**
 * Uploads, and the quarter-hour series that follow from them. What a file says is kept as offers. A month's series is the
 * merge of the offers whose uploads count: one blob for each kind, subject, month and version, with its hash in an event.
 */
package stromvkg.availability.series;

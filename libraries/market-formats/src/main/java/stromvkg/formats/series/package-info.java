/**
 * Prices, meter data, tariffs and quotes, from the files that their publishers give out. The readers recognise a format
 * from its content, and report what they read, assumed and skipped.
 */
package stromvkg.formats.series;

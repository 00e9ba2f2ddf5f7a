/** Day-ahead prices from the ENTSO-E Transparency Platform. Off unless its address is configured. */
package stromvkg.availability.entsoe;

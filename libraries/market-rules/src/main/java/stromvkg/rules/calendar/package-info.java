/** Working days (Werktage) and public holidays, by which the law counts its deadlines. */
package stromvkg.rules.calendar;

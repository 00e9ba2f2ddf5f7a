/** §§ 7 to 21, 25 to 34 and 61 to 63: who and what may take part, and how that is shown. */
package stromvkg.rules.prequalification;

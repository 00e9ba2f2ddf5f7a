/** §§ 26(7) and 62(4): the formats and minimum contents that the TSOs make known. */
package stromvkg.prequalification.guidance;

/** The files of § 13k EnWG: a month's case, a group's loads, and the table of settled quarter-hours. */
package stromvkg.formats.curtailment;

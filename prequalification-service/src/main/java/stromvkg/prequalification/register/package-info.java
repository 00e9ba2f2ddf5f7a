/** What the checks look up: the imported Marktstammdatenregister and the agreements on plants abroad. */
package stromvkg.prequalification.register;

/** §§ 25, 26 and 31 to 34: applications for prequalification, and what holds at a bid date. */
package stromvkg.prequalification.application;

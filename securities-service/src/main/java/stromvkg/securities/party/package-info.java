/** Who keeps books and whom they are kept for: the holders with their bank accounts and closed days, and the bidders. */
package stromvkg.securities.party;

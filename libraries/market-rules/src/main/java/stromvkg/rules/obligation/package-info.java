/** §§ 52 to 60 and 64: the life of an award, from its lapse or revocation to its transfer and its penalty. */
package stromvkg.rules.obligation;

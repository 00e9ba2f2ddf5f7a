/** What is exchanged with banks: statements in (camt.053), credit transfers out (pain.001), and payment references. */
package stromvkg.formats.bank;

/** §§ 41 to 47: who holds which security, when it is due, what a guarantee must say, and when it is returned or used. */
package stromvkg.rules.securities;

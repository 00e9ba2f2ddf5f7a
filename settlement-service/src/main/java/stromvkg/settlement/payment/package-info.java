/** Money in and out: bank statements, the queue of what did not match, the security, and payment files. */
package stromvkg.settlement.payment;

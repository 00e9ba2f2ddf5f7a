/** Bank statements coming in: each transaction is booked once, matched if it can be, and else waits for staff. */
package stromvkg.securities.bank;

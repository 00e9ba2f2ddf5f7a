/** §§ 52 to 55 and 64: the register of obligations, with each one's completion, penalty and end. */
package stromvkg.auction.obligation;

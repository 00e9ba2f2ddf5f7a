/** §§ 27 and 30: the organisations that take part. Their users are the identity provider's. */
package stromvkg.prequalification.bidder;

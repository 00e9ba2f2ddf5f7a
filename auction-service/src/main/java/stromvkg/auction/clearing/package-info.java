/** § 48: the trial clearing of an opened round, and its approval. */
package stromvkg.auction.clearing;

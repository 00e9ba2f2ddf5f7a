/** §§ 56 to 60: applications to transfer an obligation or to replace its plant, their consent and their approval. */
package stromvkg.auction.transfer;

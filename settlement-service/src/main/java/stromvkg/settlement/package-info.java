/**
 * The settlement service: §§ 74 to 82. It turns what the other services have determined into numbered documents, and
 * keeps the account of each until it is paid.
 */
package stromvkg.settlement;
